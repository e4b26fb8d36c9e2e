using System.CommandLine;
using Mizan.Cluster;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The options for mutual TLS, which a cluster's workers and clients share.</summary>
internal sealed class TlsArguments
{
    private readonly Option<string> certificate = File("--tls-cert", "This machine's certificate (PEM), for mutual TLS with the cluster");
    private readonly Option<string> key = File("--tls-key", "Its private key (PEM)");
    private readonly Option<string> authority = File("--tls-ca", "The certificate (PEM) of the authority that the cluster trusts");

    public TlsArguments(Command command)
    {
        foreach (var option in All) command.Add(option);
    }

    private Option<string>[] All => [certificate, key, authority];

    public bool AreGiven(ParseResult parsed) => All.Any(option => parsed.GetValue(option) is not null);

    /// <summary>Null if none is given.</summary>
    public Credentials? Load(ParseResult parsed) => All.Select(parsed.GetValue).ToList() switch
    {
        [null, null, null] => null,
        [{ } certificateFile, { } keyFile, { } authorityFile] => Credentials.Load(certificateFile, keyFile, authorityFile),
        _ => throw new BadInputException($"mutual TLS needs all of {Credentials.Options}"),
    };

    private static Option<string> File(string name, string description) => new(name) { Description = description, HelpName = "FILE" };
}
