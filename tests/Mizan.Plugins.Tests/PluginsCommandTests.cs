using System.Text.Json.Nodes;
using static Mizan.Plugins.Tests.Compiler;

namespace Mizan.Plugins.Tests;

internal sealed class PluginsCommandTests : DroppedPlugins
{
    private const string Options = """
        [System.ComponentModel.Description("Share of the [range]"), Mizan.Fraction] public double Step { get; init; } = 0.25;
        [Mizan.Unit("kW"), System.ComponentModel.DataAnnotations.Range(0d, double.MaxValue)]
        public required Mizan.Tunable RatedKw { get; init; }
        public Mizan.Cost Price { get; init; }
        """;

    [Test]
    public void The_list_shows_plugins_and_failures_with_their_reasons()
    {
        string broken = Drop("Broken.dll", "not an assembly");
        Drop("Own.dll", Plugin("Own", Optimizer("own", members: "public ownSearch() => throw new Exception(\"no licence\");")));

        var text = Cli.Run("plugins", "--plugins", Folder);
        Assert.That(text.ExitCode, Is.Zero);
        Assert.That(text.Output, Does.Match(@"(?m)^  sound +Made by a test \[.*Sound.dll\]").And.Match("(?m)^  random-search +Uniform"));
        Assert.That(
            text.Output.Split("failed to load")[1], Does.Contain($"{broken} is skipped: it is not a .NET").And.Contain("no licence"));

        var list = Json(Cli.Run("plugins", "--json", "--plugins", Folder)).ToLookup(entry => (string?)entry?["name"]);
        Assert.That(
            list["sound"].Select(entry => ((string?)entry?["kind"], entry?["error"] is null)), Is.EqualTo(new[] { ("optimizer", true) }));
        Assert.That((string?)list["own"].Single()?["error"], Does.Contain("no licence"));
        Assert.That((string?)list["Broken.dll"].Single()?["error"], Does.Contain("not a .NET assembly"));
    }

    [Test]
    public void One_plugin_shows_its_options_and_those_within_them()
    {
        Drop("Own.dll", Plugin("Own", Optimizer("own", members: Options)));
        Assert.That(Cli.Run("plugins", "own", "--plugins", Folder).Output.ReplaceLineEndings("\n"), Does
            .Contain("  step: fraction; 0 to 1; default 0.25\n      Share of the [range]\n")
            .And.Contain("  rated_kw: number or range; kW; at least 0; required\n")
            .And.Contain("  price.capital: number; at least 0; required\n")
            .And.Contain("  price.replacement: number; at least 0\n")
            .And.Contain("  price.per: choice; size, unit; default size\n"));

        var options = Json(Cli.Run("plugins", "own", "--json", "--plugins", Folder)).Single()?["options"];
        Assert.That(((double?)options?[0]?["default"], (string?)options?[2]?["options"]?[0]?["key"]), Is.EqualTo((0.25, "capital")));
    }

    [Test]
    public void An_unknown_name_gets_the_nearest()
    {
        var finished = Cli.Run("plugins", "random-serch");
        Assert.That((finished.ExitCode, finished.Error.Trim()),
            Is.EqualTo((2, "error: there is no plugin 'random-serch'; did you mean 'random-search'?")));
    }

    [Test]
    public void The_schema_includes_outside_plugins_and_passes_over_broken_ones()
    {
        Drop("Own.dll", Plugin("Own", Optimizer("own", members: Options)));
        Drop("Bad.dll", Plugin("Bad", Optimizer("bad", members: "public badSearch() => throw new Exception(\"no licence\");")));
        var finished = Cli.Run("schema", "--plugins", Folder);
        Assert.That(finished.Error, Does.StartWith("warning: optimizer 'bad'"));
        var step = JsonNode.Parse(finished.Output)?["definitions"]?["optimizer-own"]?["properties"]?["step"];
        Assert.That((string?)step?["description"], Is.EqualTo("Share of the [range] (fraction; 0 to 1; default 0.25)"));
    }

    [Test, Platform(Exclude = "Win", Reason = "Windows takes the user's folder from the account, not from the environment")]
    public void The_users_folder_and_the_environment_are_searched_and_a_stale_entry_stops_nothing()
    {
        Drop("home/.mizan/plugins/Mine.dll", Plugin("Mine", Optimizer("mine")));
        string gone = Path.Combine(Folder, "gone");
        var environment =
            new Dictionary<string, string> { ["HOME"] = Path.Combine(Folder, "home"), ["MIZAN_PLUGINS"] = $"{gone}:{Folder}" };
        using var child = new Child(Cli.Program, ["plugins", "--json"], environment: environment);
        var errors = Json(child.Wait()).ToLookup(entry => (string?)entry?["name"], entry => (string?)entry?["error"]);
        Assert.That(errors["mine"].Concat(errors["sound"]), Is.EqualTo(new string?[] { null, null }));
        Assert.That(errors["gone"].Single(), Does.StartWith("MIZAN_PLUGINS names it, but there is no such folder"));
    }

    private static JsonArray Json(Finished finished)
    {
        Assert.That(finished.ExitCode, Is.Zero, finished.ToString());
        return JsonNode.Parse(finished.Output)?.AsArray() ?? [];
    }
}
