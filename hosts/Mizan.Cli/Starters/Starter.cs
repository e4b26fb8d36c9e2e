using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>Writes a first manifest for a user's own weather and load, with bounds that suit that load.</summary>
internal static class Starter
{
    /// <param name="siteKeys">The lines under <c>site</c>.</param>
    /// <param name="path">Where the manifest is to stand.</param>
    /// <param name="catalog">The plugins.</param>
    /// <exception cref="BadInputException">The files cannot be used.</exception>
    public static string Write(IEnumerable<string> siteKeys, string path, PluginCatalog catalog)
    {
        string site = string.Join('\n', siteKeys.Select(line => $"  {line}"));
        var (meanKw, peakKw, sun, hasWind) = Measure(site, path, catalog);
        string file = Messages.Plain(Path.GetFileName(path));
        double dieselKw = Round(peakKw);
        string level = sun is { GhiWM2.IsEmpty: false } and ({ Latitude: null } or { Longitude: null })
            ? "\n      tilt: 0   # level, since the weather gives no place; set site.latitude and site.longitude, and remove this"
            : "";
        string pv = sun is null ? "" : $$"""

                pv:
                  type: pv
                  rated_kw: { min: 0, max: {{Round(16 * meanKw)}} }{{level}}
                  cost: { capital: 1000, om_per_year: 15, life_years: 25 }   # PLACEHOLDER, per kW
            """;
        string wind = !hasWind ? "" : $$"""

                wind:
                  type: wind-turbine
                  count: { min: 0, max: 10 }
                  rated_kw: {{Round(meanKw / 2)}}   # PLACEHOLDER, as are the height and speeds; a maker's curve is: curve: FILE
                  hub_height_m: {{(meanKw < 100 ? 24 : meanKw < 1000 ? 50 : 80)}}
                  cut_in_m_s: 3
                  rated_m_s: 12
                  cost: { capital: 3000, om_per_year: 70, life_years: 20 }   # PLACEHOLDER, per kW
            """;
        return $$"""
            # A first study of a load of {{meanKw * 8760:N0}} kWh a year, with a peak of {{peakKw:#,0.###}} kW.
            #
            #   mizan run {{file}}
            #
            # Every line marked PLACEHOLDER holds a typical figure: put your own there before you rely on the result.
            # A size is a number, or { min, max } for the optimizer to choose. Widen a range if the best design sits on its end.
            format: 1
            name: {{YamlText.Quoted(Path.GetFileNameWithoutExtension(path))}}

            site:   # paths start from this file; `mizan inspect FILE` shows how each is read
            {{site}}

            system:
              type: microgrid
              dispatch: load-following   # sun and wind first, then the battery, then the diesel
              components:                # the names are yours; `mizan plugins battery` lists the options of a type{{pv}}{{wind}}
                battery:
                  type: battery
                  capacity_kwh: { min: 0, max: {{Round(48 * meanKw)}} }   # about two days of load
                  cost: { capital: 350, om_per_year: 5, life_years: 12, life_cycles: 4000 }   # PLACEHOLDER, per kWh
                diesel:
                  type: generator
                  rated_kw: { min: 0, max: {{Round(1.5 * peakKw)}} }
                  fuel_price: 1.2   # PLACEHOLDER, per litre
                  cost: { capital: 550, om_per_hour: 0.02, life_years: 20, life_hours: 20000 }   # PLACEHOLDER, per kW

            economics: { years: 20, discount_rate: 8%, inflation: 2% }   # PLACEHOLDER

            # Savings, payback and the rate of return are measured against this.
            baseline:
              name: Diesel alone
              keep: [diesel]
              set: { diesel.rated_kw: {{dieselKw}} }

            minimize: npc   # net present cost
            subject_to:
              - lpsp <= 0.1%   # the share of the load that may go unmet

            # Every report repeats these. Remove the line once the figures are your own.
            assumptions:
              - Costs, the fuel price and the economics are typical placeholders, not quotes.

            """;
    }

    private static (double MeanKw, double PeakKw, Sunlight? Sun, bool HasWind) Measure(string siteKeys, string path, PluginCatalog catalog)
    {
        var manifest = Manifest.FromText(siteKeys, Path.GetDirectoryName(Path.GetFullPath(path)));
        var bindings = new Bindings(new(manifest));
        SiteOptions? options = null;
        try
        {
            options = new Binder(catalog, bindings).Bind<SiteOptions>(manifest.Parse());
            var site = new Site(options, new(catalog), bindings, new());
            double[] loadKw = site.LoadKw.ToArray();
            if (loadKw.Max() == 0) throw new InputException("the load is zero throughout, so there is nothing to size");
            var sun = site.Has(Channel.Ghi) || site.Has(Channel.PlaneIrradiance) ? site.Sun : null;
            bool hasWind = site.Has(Channel.WindSpeed) && !site.Wind.SpeedMS.IsEmpty;
            return sun is not null || hasWind
                ? (loadKw.Average(), loadKw.Max(), sun, hasWind)
                : throw new InputException(
                "the weather holds neither irradiance nor wind speed; a file of output serves as a component's profile");
        }
        catch (InputException error) when (options is not null)
        {
            throw Unplaced([bindings.Locate(error, options)]);
        }
        catch (BadInputException error)
        {
            throw Unplaced(error.Diagnostics);
        }

        // The manifest has not been written, so its lines would mislead.
        BadInputException Unplaced(IEnumerable<Diagnostic> faults) => new(faults.Select(fault =>
        {
            string flag = fault.Message.Split(':')[0] switch
            {
                "load.column" => " (--column NAME)",
                "load.unit" => " (--unit UNIT)",
                _ => fault.Message.Contains(" set ", StringComparison.Ordinal) ? " (--set load.KEY=VALUE or weather.KEY=VALUE)" : "",
            };
            return fault.File == manifest.Origin ? new("", 0, 0, fault.Message + flag) : fault with { Message = fault.Message + flag };
        }));
    }

    /// <summary>The least number of two significant digits that is no less.</summary>
    private static double Round(double size)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(size)) - 1);
        return double.Parse($"{Math.Ceiling(size / unit) * unit:G3}", System.Globalization.CultureInfo.InvariantCulture);
    }
}
