namespace Mizan.Engine;

/// <summary>Refuses values that cannot be right, and warns of those that hardly can.</summary>
internal static class Plausibility
{
    /// <summary>The values as they are to be used: a sensor's small negative readings at night become zero.</summary>
    /// <param name="series">The series.</param>
    /// <param name="channel">One of its channels.</param>
    /// <exception cref="InputException">They are impossible, as values in another unit are.</exception>
    public static double[] Checked(Series series, Channel channel)
    {
        double[] values = series.Recording.Channels[channel];
        int least = Array.FindIndex(values, double.IsFinite), most = least;
        for (int row = least; row < values.Length; row++)
        {
            if (values[row] < values[least]) least = row;
            if (values[row] > values[most]) most = row;
        }
        var (low, high, noun) = (values[least], values[most], channel.Noun());
        string unit = channel.Units()[0], others = $"set unit ({string.Join(", ", channel.Units()[1..])})";
        double scale = channel == Channel.Temperature ? 1 : series.Input.Scale;
        var (floor, ceiling) = channel switch
        {
            Channel.Load => (0, 1e12),
            Channel.OutputPerKw => (-0.1, 3),
            Channel.Temperature => (-95, 70),
            Channel.WindSpeed => (0, 120),
            _ => channel.IsIrradiance() ? (-50, 2500) : (-1e12, 1e12),
        };
        if (low < floor)
            throw series.Error(least, $"a {noun} of {low:G6} {unit} cannot be right; mend it, or empty the cell to mark it as missing");
        if (high * Math.Min(scale, 1) > ceiling)
            throw series.Error(most, $"a {noun} of {high:G6} {unit} cannot be right; mend it, or {others}");

        if (series.Input.File is not null)
        {
            if (high == 0 && low == 0 && channel != Channel.Temperature) series.Warn($"its {noun} is zero throughout");
            else if (channel is Channel.Ghi or Channel.PlaneIrradiance && high * Math.Max(scale, 1) < 5 && series.Rows >= 24)
                throw series.Error(most, $"the {noun} never exceeds {high:G6} {unit}; {others}");
            else if (channel == Channel.Load) CheckLoad(series, values, high);
            else if (channel == Channel.OutputPerKw && high * scale > 1.6)
                series.Warn($"its output reaches {high * scale:G3} kW per kW of size");
            else if (channel == Channel.WindSpeed && Mean(values) > 15)
                series.Warn($"its mean wind speed is {Mean(values):0.0} m/s; if it is not in m/s, {others}");
        }
        if (low >= 0 || channel is Channel.Temperature or Channel.Price or Channel.Number) return values;
        series.Note($"negative {noun}, down to {low:G3} {unit}, is taken as zero");
        return Array.ConvertAll(values, value => value < 0 ? 0 : value);
    }

    /// <summary>Warns of sunlight that does not keep the hours of the sun at this place.</summary>
    public static void CheckSun(Series series, Sunlight sun)
    {
        if (series.Input.File is null || sun is not { Latitude: double latitude, Longitude: double longitude }) return;
        var light = (sun.GhiWM2.IsEmpty ? sun.PlaneWM2 : sun.GhiWM2).Span;
        bool hasParts = !sun.GhiWM2.IsEmpty && !sun.DniWM2.IsEmpty && !sun.DhiWM2.IsEmpty;
        double total = 0, atNight = 0, east = 0, misfit = 0, misfitEarlier = 0, misfitLater = 0;
        int impossible = 0;
        // Every fifth day shows a fault of the clock as well as all would.
        for (int sample = 0; sample < light.Length; sample++)
        {
            if (light[sample] > 1400 || (!sun.DniWM2.IsEmpty && sun.DniWM2.Span[sample] > 1300)) impossible++;
            if (light[sample] <= 0 || sample * sun.SampleMinutes / 1440 % 5 != 0) continue;
            var instant = sun.InstantsUtc.Span[sample];
            var position = SunPosition.At(instant, latitude, longitude);
            total += light[sample];
            east += light[sample] * position.East;
            if (position.Up < -0.15) atNight += light[sample];
            if (!hasParts) continue;
            misfit += Misfit(sample, position);
            misfitEarlier += Misfit(sample, SunPosition.At(instant.AddMinutes(-30), latitude, longitude));
            misfitLater += Misfit(sample, SunPosition.At(instant.AddMinutes(30), latitude, longitude));
        }

        const string Keys = "check its time_zone and stamped_at, and site.longitude and site.utc_offset_hours";
        if (atNight > 0.01 * total) series.Warn($"{100 * atNight / total:0}% of its sunlight falls at night; {Keys}");
        else if (!sun.GhiWM2.IsEmpty && Math.Abs(east) > 0.17 * total)
            series.Warn($"its sunlight peaks about an hour or more {(east > 0 ? "before" : "after")} solar noon; {Keys}");
        else if (Math.Min(misfitEarlier, misfitLater) < 0.5 * misfit)
            series.Warn($"its global, direct and diffuse irradiance agree better with the sun half an hour "
                + $"{(misfitLater < misfitEarlier ? "later" : "earlier")} than its format says; they are used as written");
        if (impossible * sun.SampleMinutes >= 60)
            series.Warn($"{impossible:N0} of its rows have more sunlight than a clear sky gives (global above 1,400 or direct above 1,300 "
                + "W/m2); they are used as written");

        double Misfit(int sample, SunPosition position) =>
            Math.Abs(sun.GhiWM2.Span[sample] - sun.DhiWM2.Span[sample] - (sun.DniWM2.Span[sample] * Math.Max(position.Up, 0)));
    }

    private static void CheckLoad(Series series, double[] values, double high)
    {
        double mean = Mean(values), yearKwh = mean * 8760;
        if (series.Input is { AnnualKwh: null, Scale: 1 } && Math.Abs(yearKwh * 60 / series.Recording.StepMinutes - 1) < 0.01)
            series.Warn("its values add up to 1, as a shape's do; set annual_kwh");
        if (values.Length > 1000 && high > 100 * mean)
            series.Warn($"its peak of {high:G6} kW is {high / mean:N0} times its mean; look for a faulty reading");
        int falls = 0, rises = 0;
        for (int row = 1; row < values.Length; row++)
        {
            if (values[row] < values[row - 1]) falls++;
            if (values[row] > values[row - 1]) rises++;
        }
        if (rises > 100 && falls <= rises / 1000)
            series.Warn("its load only ever rises, as a meter's running total does; give the energy or the power in each step");
    }

    private static double Mean(double[] values) => values.Where(double.IsFinite).Average();
}
