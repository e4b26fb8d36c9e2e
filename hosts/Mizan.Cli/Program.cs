using System.CommandLine;
using Mizan.Cli;

var root = new RootCommand("Sizes hybrid energy systems and compares optimizers on them. To begin: mizan new")
{
    RunCommand.Create(),
    EvaluateCommand.Create(),
    ValidateCommand.Create(),
    InspectCommand.Create(),
    NewCommand.Create(),
    ReportCommand.Create(),
    PluginsCommand.Create(),
    CheckPluginCommand.Create(),
    SchemaCommand.Create(),
    MergeCommand.Create(),
};
return await CommandLine.InvokeAsync(root, args);
