namespace Mizan.Reports.Tests;

/// <summary>Small studies, and ways to look at their reports.</summary>
internal static class Samples
{
    /// <summary>Markup, a formula or a command in every medium.</summary>
    public const string Awkward = "=1+1 <b id=x>a_b & 5% </script> [red]$x^{2}$ \\input{z} |*|, %{y} \"é\" ميزان";

    public const string Sphere = """
        format: 1
        name: Sphere
        system: { type: test-function, function: sphere, dimension: 3, shift: 0.3 }
        minimize: value
        optimizers: [de, random-search]
        budget: { evaluations: 300 }
        runs: 6
        """;

    public const string Village = """
        format: 1
        name: Village
        site:
          weather:
            type: synthetic-weather
            latitude: 27
            longitude: 34
            ghi_kwh_m2_day: [4, 5, 6, 7, 7, 8, 8, 7, 6, 5, 4, 4]
            temperature_c: [16, 17, 20, 24, 28, 31, 32, 32, 30, 26, 21, 17]
          load:
            type: synthetic-load
            day: [16, 14, 13, 13, 14, 18, 26, 30, 28, 27, 28, 30, 32, 32, 30, 29, 32, 42, 54, 58, 52, 40, 28, 20]
        system:
          type: microgrid
          components:
            pv: { type: pv, rated_kw: { min: 0, max: 400 }, cost: { capital: 900, life_years: 25 } }
            battery: { type: battery, capacity_kwh: { min: 0, max: 1500 }, cost: { capital: 320, life_years: 12 } }
            diesel: { type: generator, rated_kw: 30, fuel_price: 1.1, cost: { capital: 550, life_years: 20 } }
        economics: { years: 20, discount_rate: 8% }
        baseline: { name: Diesel alone, keep: [diesel], set: { diesel.rated_kw: 90 } }
        minimize: npc
        subject_to: [lpsp <= 1%]
        optimizers: [de, random-search]
        budget: { evaluations: 150 }
        runs: 4
        """;

    /// <summary>The awkward text in the study's name, a label, the currency, the baseline, a swept value and an assumption.</summary>
    public static string[] AwkwardSettings { get; } =
    [
        $"name='{Awkward}'", $"optimizers=[de, {{ type: random-search, label: '{Awkward}' }}]", "economics.currency='<i>$_{'",
        $"baseline.name='{Awkward}'", $"assumptions=['{Awkward}']", $"sensitivity={{ name: ['{Awkward}'], diesel.fuel_price: [1, 2] }}",
    ];

    public static StudyResult Run(string yaml, params string[] settings) => Run(Studies.Load(yaml, settings));

    public static StudyResult Run(Study study) => study.RunAsync().GetAwaiter().GetResult();

    /// <summary>A folder with the result's reports; the test fails if any plugin does.</summary>
    public static Scratch Render(StudyResult result) => Render(Composer.Compose(result));

    public static Scratch Render(ReportDocument document)
    {
        var scratch = new Scratch();
        var outcome = ReportFiles.Write(document, scratch.Folder, Studies.Plugins);
        Assert.That(outcome.Failures, Is.Empty);
        Assert.That(outcome.Files, Does.Contain("report.html"));
        return scratch;
    }

    public static Table Table(this ReportDocument document, string id) =>
        document.Sections.SelectMany(section => section.Tables).Single(table => table.Id == id);

    public static Chart Chart(this ReportDocument document, string id) =>
        document.Sections.SelectMany(section => section.Charts).Single(chart => chart.Id == id);

    /// <summary>The path of a program. Without it the test is skipped, or fails where MIZAN_REQUIRE_TOOLS is 1.</summary>
    public static string Tool(params string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? found = names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)))
            .FirstOrDefault(File.Exists);
        string lack = $"There is no {names[0]} on the PATH.";
        return found ?? throw (Environment.GetEnvironmentVariable("MIZAN_REQUIRE_TOOLS") == "1"
            ? new AssertionException(lack)
            : new IgnoreException(lack));
    }
}
