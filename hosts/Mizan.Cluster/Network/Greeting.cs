using System.Buffers;
using System.Text.Json;
using Microsoft.AspNetCore.Connections;

namespace Mizan.Cluster;

/// <summary>
/// What a worker tells whoever knocks, ahead of Orleans' own protocol. Orleans takes one port for workers and another for
/// clients; the greeting lets users name the first alone, and lets a refusal be explained. It is one line of JSON.
/// </summary>
/// <param name="NeedsTls">If so it says no more, until it is asked again within TLS.</param>
/// <param name="GatewayPort">The port for clients.</param>
/// <param name="FirstWorker">The worker that keeps the membership; null where Redis does.</param>
internal sealed record Greeting(bool NeedsTls, int GatewayPort = 0, string? FirstWorker = null)
{
    /// <summary>Neither TLS nor Orleans, which starts with a small length, can begin so.</summary>
    public static ReadOnlyMemory<byte> Knock { get; } = "MIZAN?\n"u8.ToArray();

    /// <summary>Connection middleware that answers a knock, and passes anything else on untouched.</summary>
    public ConnectionDelegate Before(ConnectionDelegate next) => async connection =>
    {
        using var patience = new CancellationTokenSource(OrleansSettings.ConnectionPatience);
        var input = connection.Transport.Input;
        var start = (await input.ReadAtLeastAsync(Knock.Length, patience.Token)).Buffer;
        if (!new SequenceReader<byte>(start).IsNext(Knock.Span))
        {
            input.AdvanceTo(start.Start);
            await next(connection);
            return;
        }

        input.AdvanceTo(start.End);
        await connection.Transport.Output.WriteAsync((byte[])[.. JsonSerializer.SerializeToUtf8Bytes(this), (byte)'\n'], patience.Token);
        // Orleans closes its sockets with a reset, which could overtake the answer; so the caller hangs up first.
        input.AdvanceTo((await input.ReadAsync(patience.Token)).Buffer.End);
    };
}
