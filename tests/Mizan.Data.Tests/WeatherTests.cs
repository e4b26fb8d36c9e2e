using System.Text;
using static Mizan.Data.Tests.Sites;

namespace Mizan.Data.Tests;

public class WeatherTests
{
    private const string Place = "latitude: 30, longitude: 30";

    [TestCaseSource(typeof(WeatherFiles), nameof(WeatherFiles.Formats))]
    public void Every_format_gives_the_same_year(string format)
    {
        var seen = Look($"weather: data, {(format == "table" ? Place : "")}", WeatherFiles.Write(format), site => (site.Sun, site.Wind));
        var (sun, wind) = seen.Value;
        Assert.That(sun.ToSteps(sun.GhiWM2.Span), Is.EqualTo(Hours(2023).Select(time => (double)WeatherFiles.Ghi(time))));
        Assert.That(sun.InstantsUtc.Span[12].TimeOfDay, Is.EqualTo(new TimeSpan(10, 30, 0)));
        Assert.That(new[] { sun.Latitude, sun.Longitude, sun.TemperatureC.Span[0], wind.SpeedMS.Span[0] },
            Is.EqualTo(new[] { 30.0, 30, 20, 5 }).Within(1e-9));
        Assert.That(seen.Warnings, Is.Empty);
    }

    [TestCase("epw")]
    [TestCase("tmy3")]
    [TestCase("nsrdb")]
    [TestCase("power")]
    public void A_line_above_the_header_and_another_encoding_change_nothing(string format)
    {
        string text = "Copy for the planning office\n" + WeatherFiles.Write(format);
        foreach (byte[] file in new[] { Encoding.Latin1.GetBytes(text),
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text)] })
            Assert.That(Look("site: { weather: data }", file, (site, _) => site.Sun.GhiWM2.Span[11]).Value, Is.EqualTo(636));
    }

    [Test]
    public void Monthly_means_become_a_year_that_keeps_them()
    {
        double[] ghi = Sun(WeatherFiles.Monthly).Value.GhiWM2.ToArray();
        Assert.That(new[] { ghi[..744].Sum() / 31_000, ghi[^744..].Sum() / 31_000 }, Is.EqualTo(new[] { 3.5, 3 }).Within(1e-6));
        Assert.That(Sun(WeatherFiles.Monthly, "type: nasa-power, seed: 2").Value.GhiWM2.ToArray(), Is.Not.EqualTo(ghi));
    }

    [Test]
    public void Months_are_known_by_their_names_and_not_by_their_places()
    {
        double[] ghi = Sun(WeatherFiles.Monthly.Replace("JAN,FEB", "FEB,JAN")).Value.GhiWM2.ToArray();
        Assert.That(ghi[..744].Sum() / 31_000, Is.EqualTo(4).Within(1e-6));
    }

    [TestCase("pvgis", "G(h)", "G(H)")]
    [TestCase("tmy3", "(MM/DD/YYYY)", "（MM/DD/YYYY）")]
    [TestCase("open-meteo", "(W/m²)", "（W/m²）")]
    public void A_header_that_was_typed_again_is_still_known(string format, string written, string typed)
    {
        var sun = Sun(WeatherFiles.Write(format).Replace(written, typed)).Value;
        Assert.That((sun.GhiWM2.Span[11], sun.Latitude), Is.EqualTo((636d, (double?)30)));
    }

    [Test]
    public void Global_irradiance_is_made_from_beam_and_diffuse()
    {
        const string Header = "Source,lat,lon,tz\nTMY2,90,0,0\nYear,Month,Day,Hour,Beam,Diffuse";
        var sun = Sun(Lines(Header, Hours(2023), time => $"2023,{time.Month},{time.Day},{time.Hour},1000,50")).Value;
        // At the pole on 21 June the sun stands 23.44° high.
        Assert.That(sun.GhiWM2.Span[171 * 24], Is.EqualTo(50 + 397.8).Within(0.5));
    }

    [Test]
    public void Sun_at_night_is_warned_of() =>
        Assert.That(Sun(WeatherFiles.Write("table"), "time_zone: '-05:00'", $"{Place}, utc_offset_hours: 2").Warnings,
            Does.Contain("falls at night"));

    [Test]
    public void Sun_and_wind_are_scaled_apart_and_may_come_from_different_inputs()
    {
        const string Keys =
            "weather: data, sun_scale: 0.5, wind_scale: 2, wind: { file: data, column: 3, unit: km/h, scale: 0.1, wind_height_m: 50 }";
        string text = Lines("ghi,temperature,gale", Hours(2023), time => $"{WeatherFiles.Ghi(time)},20,36");
        var (sun, wind) = Look(Keys, text, site => (site.Sun, site.Wind)).Value;
        Assert.That(new[] { sun.GhiWM2.Span[11], sun.TemperatureC.Span[11], wind.SpeedMS.Span[11], wind.HeightM },
            Is.EqualTo(new[] { 318.0, 20, 2, 50 }));
    }

    [Test]
    public void Columns_names_what_is_not_known_by_name()
    {
        string text = Lines("a,b", Hours(2023), time => $"20,{WeatherFiles.Ghi(time)}");
        Assert.That(Studies.Refusal(() => Sun(text)), Does.Contain("columns"));
        Assert.That(Sun(text, "columns: { ghi: b }").Value.GhiWM2.Span[11], Is.EqualTo(636));
    }

    [Test]
    public void A_broken_source_stops_no_other()
    {
        var seen = Look("site: { load: data }", Encoding.UTF8.GetBytes(Marked(Hours(2023))), (site, _) => site.LoadKw.Span[0],
            Studies.Plugins.With(() => new Broken()));
        Assert.That(seen.Value, Is.EqualTo(10100));
        Assert.That(seen.Warnings, Does.Contain("'broken' failed"));
    }

    [TestCaseSource(typeof(WeatherFiles), nameof(WeatherFiles.Formats))]
    [TestCase("monthly")]
    [TestCase("load")]
    [TestCase("xlsx")]
    public void A_truncated_or_garbled_file_gets_a_message_and_never_a_crash(string format)
    {
        byte[] whole = format == "xlsx" ? TableTests.Workbook(("One", 3)) : Encoding.UTF8.GetBytes(
            format == "monthly" ? WeatherFiles.Monthly : format == "load"
                ? Marked(Hours(2023).Take(24))
                : WeatherFiles.Write(format, hours: 24));
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 100; trial++)
        {
            byte[] file = whole[..(trial % 3 == 0 ? random.Next(whole.Length) : whole.Length)];
            for (int change = 0; change < trial % 7 && file.Length > 0; change++)
                file[random.Next(file.Length)] = trial % 2 == 0 ? (byte)random.Next(256) : "0123456789,\n\"-.:e"u8[random.Next(17)];
            try
            {
                if (format is "load" or "xlsx") Look("site: { load: data }", file, (site, _) => site.LoadKw);
                else Look("site: { weather: data }", file, (site, _) => (site.ReadHistory(Channel.Ghi), site.Sun));
            }
            catch (BadInputException)
            {
                refused++;
            }
        }
        Assert.That(refused, Is.GreaterThan(20));
    }

    [SeriesSource("broken", "Throws whatever it is asked")]
    private sealed class Broken : ISeriesSource
    {
        public bool Recognises(DataFile file) => throw new InvalidOperationException();

        public Recording Read(SeriesRequest request) => throw new InvalidOperationException();
    }
}
