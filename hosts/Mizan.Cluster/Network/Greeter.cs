using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Text.Json;

namespace Mizan.Cluster;

/// <summary>Asks a worker for its <see cref="Greeting"/>, and says plainly what stands in the way of using it.</summary>
internal static class Greeter
{
    private const int LongestGreeting = 4096;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    /// <param name="worker">Either of its ports.</param>
    /// <param name="credentials">Ours, if any.</param>
    /// <param name="startUp">How long to keep trying while nothing listens there.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <exception cref="ClusterException">There is no worker, or one side does not accept the other.</exception>
    public static async Task<Greeting> GreetAsync(
        IPEndPoint worker, Credentials? credentials, TimeSpan startUp, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(startUp + OrleansSettings.ConnectionPatience);
        try
        {
            Greeting greeting;
            await using (var plain = await ConnectAsync(worker, startUp, patience.Token)) greeting = await AskAsync(plain, patience.Token);
            return (greeting.NeedsTls, credentials) switch
            {
                (false, null) => greeting,
                (true, not null) => await AskWithinTlsAsync(worker, credentials, patience.Token),
                (true, null) => throw new ClusterException(
                    $"the worker at {worker} refuses those without a certificate; give {Credentials.Options}"),
                (false, not null) => throw new ClusterException(
                    $"the worker at {worker} has no certificate; start it with {Credentials.Options}, or leave them out here"),
            };
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            string cause = error is SocketException ? error.Message : "timed out";
            throw new ClusterException(
                $"no worker answers at {worker} ({cause}); check the address, and that mizan-worker runs there", error);
        }
        catch (Exception error) when (error is IOException or JsonException)
        {
            throw new ClusterException($"what answers at {worker} is not a mizan-worker; for Redis, write redis://{worker}", error);
        }
    }

    private static async Task<NetworkStream> ConnectAsync(IPEndPoint worker, TimeSpan startUp, CancellationToken cancellation)
    {
        for (var waited = TimeSpan.Zero; ; waited += Pause)
        {
            var socket = new Socket(worker.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                await socket.ConnectAsync(worker, cancellation);
                return new(socket, ownsSocket: true);
            }
            catch (Exception error)
            {
                socket.Dispose();
                if (error is not SocketException || waited >= startUp) throw;
            }
            await Task.Delay(Pause, cancellation);
        }
    }

    private static async Task<Greeting> AskWithinTlsAsync(IPEndPoint worker, Credentials credentials, CancellationToken cancellation)
    {
        bool isDoubted = false;
        await using var secured = new SslStream(await ConnectAsync(worker, TimeSpan.Zero, cancellation), false, (_, _, _, errors) =>
        {
            isDoubted = !Credentials.IsTrusted(errors);
            return !isDoubted;
        });
        try
        {
            await secured.AuthenticateAsClientAsync(credentials.Secure(new SslClientAuthenticationOptions()), cancellation);
            return await AskAsync(secured, cancellation);
        }
        catch (Exception error) when (error is AuthenticationException or IOException)
        {
            throw new ClusterException(
                isDoubted
                    ? $"the certificate of the worker at {worker} has expired, or is from another authority than that in --tls-ca"
                    : $"the worker at {worker} refused the certificate in --tls-cert; use one from the authority that the workers trust",
                error);
        }
    }

    private static async Task<Greeting> AskAsync(Stream stream, CancellationToken cancellation)
    {
        await stream.WriteAsync(Greeting.Knock, cancellation);
        byte[] answer = new byte[LongestGreeting];
        int length = 0;
        while (length < answer.Length && !answer.AsSpan(0, length).Contains((byte)'\n'))
            length += await stream.ReadAtLeastAsync(answer.AsMemory(length), 1, cancellationToken: cancellation);
        var greeting = JsonSerializer.Deserialize<Greeting>(answer.AsSpan(0, length));
        return greeting is { NeedsTls: true } or { GatewayPort: > 0 } ? greeting : throw new JsonException();
    }
}
