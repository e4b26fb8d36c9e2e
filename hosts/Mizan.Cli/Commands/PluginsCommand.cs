using System.CommandLine;
using System.Text.Json.Serialization;
using Mizan.Engine;

namespace Mizan.Cli;

internal static class PluginsCommand
{
    public static Command Create()
    {
        var name = new Argument<string?>("NAME") { Description = "A plugin to show, or a kind to list", Arity = ArgumentArity.ZeroOrOne };
        var json = CommonOptions.Json();
        var command = new Command(
            "plugins", "Lists the plugins, and those that failed to load with the reason; or one plugin's options") { name, json };
        var plugins = new PluginArguments(command);
        command.SetAction(parsed =>
        {
            var catalog = plugins.LoadQuietly(parsed);
            string? wanted = parsed.GetValue(name);
            if (wanted is null) List(PluginKind.All, catalog, parsed.GetValue(json));
            else if (KindNamed(wanted, catalog) is { } kind) List([kind], catalog, parsed.GetValue(json));
            else Show(wanted, catalog, parsed.GetValue(json));
        });
        return command;
    }

    /// <summary>A kind in the singular or the plural, unless a plugin has that name.</summary>
    private static PluginKind? KindNamed(string word, PluginCatalog catalog) => catalog.Plugins.Any(each => Names.Match(each.Name, word))
        ? null
        : PluginKind.All.FirstOrDefault(kind =>
            Array.Exists([kind.Name, $"{kind.Name}s", $"{kind.Name[..^1]}ies"], form => Names.Match(form, word)));

    private static void List(IEnumerable<PluginKind> kinds, PluginCatalog catalog, bool asJson)
    {
        var failures = catalog.Verify();
        var entries = kinds
            .SelectMany(kind => catalog.Of(kind.Contract).OrderBy(plugin => plugin.Name, StringComparer.Ordinal))
            .Select(plugin => Entry.Of(plugin) with { Error = failures.FirstOrDefault(failure => IsAbout(failure, plugin))?.Reason })
            .ToList();
        if (asJson)
        {
            Messages.Json(entries.Concat(failures.Where(failure => failure.Name is null)
                .Select(file => new Entry("unknown", Path.GetFileName(file.Origin), "", file.Origin) { Error = file.Reason })));
            return;
        }

        int width = entries.Select(entry => entry.Name.Length).DefaultIfEmpty().Max();
        foreach (var kind in entries.Where(entry => entry.Error is null).GroupBy(entry => entry.Kind))
        {
            Print(kind.Key);
            foreach (var entry in kind)
            {
                bool isBuiltIn = entry.Origin.StartsWith(PluginCatalog.BuiltInFolder, StringComparison.Ordinal);
                Print($"  {entry.Name.PadRight(width)}  {entry.Summary}{(isBuiltIn ? "" : $" [{entry.Origin}]")}");
            }
            Print("");
        }
        if (failures.Count > 0)
        {
            Print("failed to load");
            foreach (string line in failures.Select(PluginArguments.Describe).Distinct()) Print($"  {line}");
            Print("");
        }
        Print("'mizan plugins NAME' shows a plugin's options.");

        static bool IsAbout(PluginFailure failure, PluginInfo plugin) =>
            (failure.Origin, failure.Kind, failure.Name) == (plugin.Origin, plugin.Kind, plugin.Name);
    }

    private static void Show(string name, PluginCatalog catalog, bool asJson)
    {
        PluginArguments.Warn(catalog.Failures);
        var entries = catalog.Plugins.Where(plugin => Names.Match(plugin.Name, name))
            .Select(plugin => Entry.Of(plugin) with { Options = OptionHelp.Of(plugin, catalog), Presets = PresetsOf(plugin) }).ToList();
        if (entries.Count == 0)
            throw new BadInputException(
                $"there is no plugin '{name}'; {Names.Suggest(name, catalog.Plugins.Select(plugin => plugin.Name))}");
        if (asJson)
        {
            Messages.Json(entries);
            return;
        }
        foreach (var entry in entries)
        {
            Print($"{entry.Name} ({entry.Kind}): {entry.Summary}");
            Print($"from {entry.Origin}");
            Print("");
            if (entry.Options is []) Print("  It has no options.");
            foreach (var (path, option) in (entry.Options ?? []).SelectMany(option => option.Flatten(_ => true)))
            {
                string given = option.Required ? "required" : option.Default is null ? "" : $"default {option.DefaultText}";
                Print($"  {path}: {string.Join("; ", new[] { option.Type, option.Unit, option.Range, given }.Where(fact => fact != ""))}");
                if (option.Description != "") Print($"      {option.Description}");
            }
            if (entry.Presets is not null) Console.WriteLine("\n  Where the manifest leaves them out, it sets:");
            foreach (var preset in entry.Presets ?? [])
                Print($"      {preset.Path}: {preset.Value}{(preset.WhereType is null ? "" : $" (where type is {preset.WhereType})")}");
            Print("");
        }
    }

    private static Preset[]? PresetsOf(PluginInfo plugin) => Engine.Presets.Declared(plugin) is { Count: > 0 } presets
        ? [.. presets.Select(preset => new Preset(preset.Path, preset.Yaml, preset.WhereType))]
        : null;

    private static void Print(string line) => Console.WriteLine(Messages.Plain(line));

    private sealed record Preset(string Path, string Value, string? WhereType);

    private sealed record Entry(string Kind, string Name, string Summary, string Origin)
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public string? Error { get; init; }

        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public IReadOnlyList<OptionHelp>? Options { get; init; }

        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public IReadOnlyList<Preset>? Presets { get; init; }

        public static Entry Of(PluginInfo plugin) => new(plugin.Kind, plugin.Name, plugin.Summary, plugin.Origin);
    }
}
