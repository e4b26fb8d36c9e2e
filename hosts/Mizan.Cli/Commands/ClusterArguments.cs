using System.CommandLine;
using System.Runtime.CompilerServices;
using Mizan.Cluster;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The options that send a study's runs to a cluster.</summary>
internal sealed class ClusterArguments
{
    private readonly Option<string> address = new("--cluster")
    {
        Description = "Does the runs on a cluster: any of its workers, or redis://HOST:PORT where Redis keeps its membership",
        HelpName = "HOST:PORT",
    };

    private readonly TlsArguments tls;

    public ClusterArguments(Command command)
    {
        command.Add(address);
        tls = new(command);
    }

    /// <summary>Null for a local run.</summary>
    public IRunExecutor? CreateExecutor(ParseResult parsed)
    {
        if (parsed.GetValue(address) is { } text) return CreateExecutor(text, parsed);
        return tls.AreGiven(parsed)
            ? throw new BadInputException($"{Credentials.Options} are for a cluster; add --cluster, or leave them out")
            : null;
    }

    /// <summary>A method of its own, so that compiling the one above loads nothing of Orleans.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ClusterExecutor CreateExecutor(string text, ParseResult parsed)
    {
        var credentials = tls.Load(parsed);
        return credentials?.MayActAs(TlsRole.Client) == false
            ? throw new BadInputException("--tls-cert: the certificate's extended key usage must allow clientAuth")
            : new(ClusterAddress.Parse(text, address.Name), credentials, Messages.Line);
    }
}
