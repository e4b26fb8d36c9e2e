using System.Text.Json.Nodes;

namespace Mizan.Data.Tests;

/// <summary>Files as their publishers wrote them, against figures from pvlib and pandas.</summary>
public class RealFileTests
{
    /// <summary>A test cannot be skipped from within a block of assertions.</summary>
    [SetUp]
    public void SkipWithoutTheFiles() => Repository.Shared("data");

    [Test]
    public void Weather_files_hold_what_an_independent_reader_finds() => Assert.Multiple(() =>
    {
        foreach (var (name, expected) in Expected("weather"))
        {
            var series = Manifest.FromText("file: data").WithFile("data", Bytes($"weather/{name}"));
            var found = System.Text.Json.JsonSerializer.SerializeToNode(new Surveyor(series, Studies.Plugins).Take(), ResultJson.Readable);
            foreach (var (key, value) in expected?.AsObject().Where(entry => entry.Key != "tilted") ?? [])
                Assert.That((double?)found?[key], Is.EqualTo((double?)value).Within(2e-3), $"{name} {key}");
        }
    });

    [Test]
    public void Loads_have_their_yearly_energy() => Assert.Multiple(() =>
    {
        foreach (var (name, expected) in Expected("load"))
        {
            var keys = expected?["options"]?.DeepClone() ?? new JsonObject();
            keys["file"] = "data";
            double kwh = Sites.Look($"site: {{ load: {keys.ToJsonString()} }}", Bytes($"load/{name}"),
                (site, _) => site.LoadKw.ToArray().Sum()).Value;
            Assert.That(kwh / (double?)expected?["load_kwh"], Is.EqualTo(1).Within((double?)expected?["tolerance"] ?? 0), name);
        }
    });

    [Test]
    public void One_year_in_three_PVGIS_formats_gives_the_same_sunlight()
    {
        var years = Array.ConvertAll(["csv", "json", "epw"], type =>
            Sites.Look("site: { weather: data }", Bytes($"weather/pvgis_tmy_45N_8E.{type}"), (site, _) => site.Sun).Value);
        foreach (var year in years[1..])
        {
            Assert.That(year.InstantsUtc.ToArray(), Is.EqualTo(years[0].InstantsUtc.ToArray()));
            Assert.That(All(year), Is.EqualTo(All(years[0])));
        }
        Assert.That(Enumerable.Range(0, 24).MaxBy(hour => years[0].GhiWM2.ToArray().Where((_, step) => step % 24 == hour).Sum()),
            Is.EqualTo(12));

        static double[] All(Sunlight sun) => [.. sun.GhiWM2.Span, .. sun.DniWM2.Span, .. sun.DhiWM2.Span, .. sun.TemperatureC.Span];
    }

    private static byte[] Bytes(string path) => File.ReadAllBytes(Repository.Shared($"data/{path}"));

    private static JsonObject Expected(string kind) =>
        JsonNode.Parse(Bytes("expected.json"))?[kind]?.AsObject() ?? throw new InvalidDataException(kind);
}
