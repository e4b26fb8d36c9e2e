using System.Net;
using System.Net.Sockets;

namespace Mizan.Cluster;

/// <summary>
/// Keeps a free port from being handed to another program until Orleans listens on it. Orleans must know its ports before
/// it binds them, and binds them as shared, so by itself it would let two workers split one port's connections.
/// </summary>
internal sealed class HeldPort : IDisposable
{
    private readonly Socket socket;

    /// <param name="address">With port 0, any free port.</param>
    /// <exception cref="ClusterException">The port is taken, or the address is not this machine's.</exception>
    public HeldPort(IPEndPoint address)
    {
        socket = new(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(address);
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
        }
        catch (SocketException error)
        {
            socket.Dispose();
            throw new ClusterException(
                $"cannot listen on {address} ({error.Message}); choose a free port, at an address of this machine", error);
        }
    }

    public int Number =>
        socket.LocalEndPoint is IPEndPoint bound ? bound.Port : throw new InvalidOperationException("The port is not bound.");

    public void Dispose() => socket.Dispose();
}
