using System.CommandLine;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class InspectCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("FILE") { Description = "A weather file, a load or any other table" };
        var column = new Option<string>("--column") { Description = "The column that holds the load", HelpName = "NAME" };
        var unit = new Option<string>("--unit") { Description = "The unit, such as W or kWh, if the file has none", HelpName = "UNIT" };
        var json = CommonOptions.Json();
        var command = new Command("inspect", "Says what a data file holds and how it would be read") { path, column, unit, json };
        var settings = new SettingArguments(command, "Gives any other key of a series", "date_order=day-first");
        var plugins = new PluginArguments(command);

        command.SetAction(parsed =>
        {
            string file = parsed.GetRequiredValue(path);
            if (YamlText.IsManifest(file))
                throw new BadInputException($"'{file}' is a manifest, and inspect is for data; 'mizan validate' checks a manifest");
            var series = Manifest.FromText("", Environment.CurrentDirectory).With(new("file", YamlText.Quoted(file), Origin: ""));
            if (parsed.GetValue(column) is { } name) series = series.With(new("column", YamlText.Quoted(name), "--column"));
            if (parsed.GetValue(unit) is { } symbol) series = series.With(new("unit", YamlText.Quoted(symbol), "--unit"));
            var survey = new Surveyor(settings.Apply(parsed, series), plugins.Load(parsed)).Take();

            if (parsed.GetValue(json)) Messages.Json(survey);
            else SurveyView.Print(file, survey);
            Messages.Remarks(survey.Notes.Select(Unnamed), survey.Warnings.Select(Unnamed));

            string Unnamed(string remark) =>
                remark.StartsWith($"{file}: ", StringComparison.Ordinal) ? remark[(file.Length + 2)..] : remark;
        });
        return command;
    }
}
