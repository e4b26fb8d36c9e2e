using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class MergeCommand
{
    public static Command Create()
    {
        var shards = new Argument<string[]>("DIR") { Description = "The folder of each shard", Arity = ArgumentArity.OneOrMore };
        var folder = CommonOptions.Out("The result folder");
        folder.Required = true;
        var (force, json) = (CommonOptions.Force(), CommonOptions.Json());
        var command = new Command("merge", "Joins the folders of run --shard I/N into the results of the whole study")
        {
            shards, folder, force, json,
        };
        var plugins = new PluginArguments(command);

        command.SetAction(parsed =>
        {
            var catalog = plugins.Load(parsed);
            string into = parsed.GetRequiredValue(folder);
            var result = ShardMerge.Merge(parsed.GetRequiredValue(shards), into, catalog, parsed.GetValue(force));
            return Outcome.Present(result, into, parsed.GetValue(json), catalog);
        });
        return command;
    }
}
