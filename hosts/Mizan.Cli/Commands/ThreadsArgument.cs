using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>The <c>--threads</c> option.</summary>
internal sealed class ThreadsArgument
{
    private readonly Option<int?> threads = new("--threads")
    {
        Description = "The number of threads; one for each core if left out",
        HelpName = "N",
    };

    public ThreadsArgument(Command command) => command.Add(threads);

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(threads) is not null;

    public int Read(ParseResult parsed) => parsed.GetValue(threads) switch
    {
        null => Environment.ProcessorCount,
        < 1 or > 4096 => throw new BadInputException("--threads takes a number from 1 to 4096"),
        int count => count,
    };
}
