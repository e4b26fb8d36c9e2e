using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mizan.Cluster;

/// <summary>How far a worker has come with a study.</summary>
internal enum Stage
{
    /// <summary>It has not been offered the study, or has forgotten it.</summary>
    Unknown,
    Receiving,
    Loading,
    Ready,

    /// <summary>It cannot do this study's runs.</summary>
    Unfit,
}

/// <summary>A worker's answer to every call.</summary>
/// <param name="Silo">Who answers.</param>
/// <param name="GatewayPort">Its port for clients.</param>
/// <param name="Threads">The threads on which it does a group.</param>
[GenerateSerializer, Immutable, Alias("mizan.standing")]
internal sealed record Standing(SiloAddress Silo, int GatewayPort, int Threads)
{
    [Id(0)]
    public Stage Stage { get; init; }

    /// <summary>Why it is unfit.</summary>
    [Id(1)]
    public string Reason { get; init; } = "";

    [Id(2)]
    public int ReceivedBytes { get; init; }

    /// <summary>The number of the group that it last started.</summary>
    [Id(3)]
    public int Group { get; init; }

    /// <summary>That group's records, after those that the client has taken.</summary>
    [Id(4)]
    public byte[][] Records { get; init; } = [];
}

/// <summary>A <see cref="RunKey"/> as it travels.</summary>
[GenerateSerializer, Immutable, Alias("mizan.run")]
internal readonly record struct RunName(int Case, string Optimizer, int Run)
{
    public static RunName Of(RunKey key) => new(key.Case, key.Optimizer, key.Run);
}

/// <summary>How a <see cref="RunRecord"/> travels: as JSON that keeps every number, infinities included.</summary>
internal static class RecordFormat
{
    private static readonly JsonSerializerOptions Exact = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    public static byte[] Write(RunRecord record) => JsonSerializer.SerializeToUtf8Bytes(record, Exact);

    public static RunRecord Read(byte[] json) => JsonSerializer.Deserialize<RunRecord>(json, Exact) ?? throw new JsonException();
}
