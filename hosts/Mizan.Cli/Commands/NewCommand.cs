using System.CommandLine;
using System.Text;
using Mizan.Engine;

namespace Mizan.Cli;

internal sealed class NewCommand
{
    private readonly Argument<string?> example =
        new("EXAMPLE") { Description = "The example to copy; village if no files are given", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> weather = new("--weather") { Description = "Your weather file", HelpName = "FILE" };
    private readonly Option<string> load = new("--load") { Description = "Your load file", HelpName = "FILE" };
    private readonly Option<string> column =
        new("--column") { Description = "The load's column, where its file has several", HelpName = "NAME" };
    private readonly Option<string> unit =
        new("--unit") { Description = "The load's unit, where its file does not say", HelpName = "UNIT" };
    private readonly Option<string> output =
        new("--out") { Description = "The manifest to write (.yaml), or its folder", HelpName = "PATH" };
    private readonly Option<bool> force = new("--force") { Description = "Replaces files that exist" };
    private readonly Option<string[]> settings = new("--set")
    {
        Description = "Adds a key under site, as in --set load.annual_kwh=250000 or --set latitude=27.2; may be repeated",
        HelpName = "PATH=YAML",
    };

    public static Command Create()
    {
        var self = new NewCommand();
        var command = new Command("new", "Writes a commented manifest that runs: an example, or one for your own weather and load")
        {
            self.example, self.weather, self.load, self.column, self.unit, self.settings, self.output, self.force,
        };
        var plugins = new PluginArguments(command);
        command.SetAction(parsed => self.Run(parsed, plugins));
        return command;
    }

    private void Run(ParseResult parsed, PluginArguments plugins)
    {
        string path;
        Dictionary<string, byte[]> files;
        if (!Array.Exists<Option>([weather, load, column, unit, settings], option => parsed.GetResult(option) is not null))
        {
            var chosen = Example.Find(parsed.GetValue(example) ?? "village");
            files = chosen.Files(path = PathFor(parsed, chosen.Name));
        }
        else
        {
            if (parsed.GetValue(example) is not null)
                throw new BadInputException("give either an example, or --weather and --load with their options");
            path = PathFor(parsed, "study");
            string folder = Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";
            var catalog = plugins.Load(parsed);
            string text = Starter.Write(SiteKeys(parsed, folder), path, catalog);
            var study = Study.Load(Manifest.FromText(text, folder, path), catalog);
            Messages.Remarks(study.Notes, study.Warnings);
            files = new() { [path] = Encoding.UTF8.GetBytes(text) };
        }

        // Examples may share a data file, which is then there already.
        var taken = files.Where(file =>
            File.Exists(file.Key) && (file.Key == path || !File.ReadAllBytes(file.Key).AsSpan().SequenceEqual(file.Value))).ToList();
        if (taken.Count > 0 && !parsed.GetValue(force))
            throw new BadInputException($"{taken[0].Key} exists; choose another place with --out, or replace it with --force");
        foreach (var (name, content) in files)
        {
            WholeFile.Write(name, stream => stream.Write(content));
            Console.WriteLine(Messages.Plain(name));
        }
        bool isOneWord = path.All(letter => char.IsLetterOrDigit(letter) || "/\\._-:".Contains(letter));
        Messages.Line($"Run it with: mizan run {(isOneWord ? path : $"'{path.Replace("'", "'\\''")}'")}");
        if (parsed.GetValue(example) is not null || parsed.GetValue(weather) is not null) return;
        Messages.Line("For your own site: mizan new --weather FILE --load FILE");
        Messages.Line($"For another example: mizan new NAME, one of {string.Join(", ", Example.All.Select(each => each.Name))}");
    }

    private string PathFor(ParseResult parsed, string name) => parsed.GetValue(output) switch
    {
        null => $"{name}.yaml",
        var file when YamlText.IsManifest(file) => file,
        var folder => Path.Combine(folder, $"{name}.yaml"),
    };

    private List<string> SiteKeys(ParseResult parsed, string folder)
    {
        if ((parsed.GetValue(weather), parsed.GetValue(load)) is not ({ Length: > 0 } weatherFile, { Length: > 0 } loadFile))
            throw new BadInputException("give both --weather and --load; without files of your own, start from an example: mizan new");
        var keys = new OrderedDictionary<string, string>
        {
            ["weather.file"] = From(folder, weatherFile),
            ["load.file"] = From(folder, loadFile),
        };
        if (parsed.GetValue(column) is { } name) keys["load.column"] = YamlText.Quoted(name);
        if (parsed.GetValue(unit) is { } symbol) keys["load.unit"] = YamlText.Quoted(symbol);
        foreach (string setting in parsed.GetValue(settings) ?? [])
        {
            if (setting.Split('=', 2) is not [{ Length: > 0 } key, { Length: > 0 } yaml])
                throw new BadInputException($"--set takes PATH=YAML, as in --set load.annual_kwh=250000, not '{setting}'");
            keys[key.StartsWith("site.", StringComparison.Ordinal) ? key[5..] : key] = yaml;
        }
        return [.. Nested([.. keys])];

        static IEnumerable<string> Nested(List<KeyValuePair<string, string>> entries) =>
            entries.GroupBy(entry => entry.Key.Split('.')[0])
                .SelectMany(group => group.FirstOrDefault(entry => entry.Key == group.Key).Value is { } value
                ? [$"{group.Key}: {value}"]
                : Nested([.. group.Select(entry => KeyValuePair.Create(entry.Key[(group.Key.Length + 1)..], entry.Value))])
                .Select(line => $"  {line}").Prepend($"{group.Key}:"));
    }

    /// <summary>A file near the manifest is named from it, so that they can be moved together.</summary>
    private static string From(string folder, string file)
    {
        string full = Path.GetFullPath(file), relative = Path.GetRelativePath(folder, full).Replace('\\', '/');
        return YamlText.Quoted(relative.StartsWith("../../", StringComparison.Ordinal) ? full.Replace('\\', '/') : relative);
    }
}
