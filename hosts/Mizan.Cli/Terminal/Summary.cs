using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>Prints a result for people.</summary>
internal static class Summary
{
    public static void Print(StudyResult result)
    {
        foreach (var best in result.Cases.Select(each => each.Best).OfType<DesignResult>())
        {
            foreach (var (name, value) in best.Design) Console.WriteLine(Messages.Plain($"{name} = {value:G6}"));
            foreach (var (name, value) in best.Metrics) Console.WriteLine(Messages.Plain($"{name}: {value:G8}"));
        }
    }
}
