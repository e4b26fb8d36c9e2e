namespace Mizan;

/// <summary>
/// A year of weather at its own step. Compute on these samples and then call <see cref="ToSteps"/>: a model that is not
/// linear gives another answer on averaged weather.
/// </summary>
public abstract class WeatherYear
{
    private const int YearMinutes = TimeGrid.YearMinutes;

    private protected WeatherYear()
    {
    }

    /// <summary>The number of samples.</summary>
    public int Samples => YearMinutes / SampleMinutes;

    /// <summary>The time that each sample stands for, in minutes.</summary>
    public int SampleMinutes { get; internal init; }

    /// <summary>
    /// Minutes of local standard time from the year's start to the first sample's; not 0 where zones differ by half an hour.
    /// </summary>
    internal int StartMinutes { get; init; }

    internal int StepMinutes { get; init; }

    /// <summary>Averages or holds a value for each sample into a value for each step of the site's year, keeping the energy.</summary>
    public double[] ToSteps(ReadOnlySpan<double> perSample)
    {
        var steps = new double[YearMinutes / StepMinutes];
        foreach (var (step, sample, share) in Overlaps()) steps[step] += perSample[sample] * share;
        return steps;
    }

    /// <summary>The share of each step that each sample covers, in order of time: the weights of <see cref="ToSteps"/>.</summary>
    public IEnumerable<(int Step, int Sample, double Share)> Overlaps()
    {
        for (int step = 0; step < YearMinutes / StepMinutes; step++)
        {
            int from = (step * StepMinutes) - StartMinutes + YearMinutes, to = from + StepMinutes;
            for (int sample = from / SampleMinutes; sample * SampleMinutes < to; sample++)
            {
                int overlap = Math.Min(to, (sample + 1) * SampleMinutes) - Math.Max(from, sample * SampleMinutes);
                yield return (step, sample % Samples, (double)overlap / StepMinutes);
            }
        }
    }
}

/// <summary>A year of irradiance and temperature. Series that the input lacks are empty.</summary>
public sealed class Sunlight : WeatherYear
{
    internal Sunlight()
    {
    }

    /// <summary>Degrees north; null where neither the file nor the manifest says.</summary>
    public double? Latitude { get; internal init; }

    /// <summary>Degrees east; null where neither the file nor the manifest says.</summary>
    public double? Longitude { get; internal init; }

    /// <summary>The instant, in UTC, at which the sun stands for each sample.</summary>
    public ReadOnlyMemory<DateTime> InstantsUtc { get; internal init; }

    /// <summary>Global horizontal irradiance, in W/m².</summary>
    public ReadOnlyMemory<double> GhiWM2 { get; internal init; }

    /// <summary>Direct normal irradiance, in W/m².</summary>
    public ReadOnlyMemory<double> DniWM2 { get; internal init; }

    /// <summary>Diffuse horizontal irradiance, in W/m².</summary>
    public ReadOnlyMemory<double> DhiWM2 { get; internal init; }

    /// <summary>Irradiance that is already on the modules' plane, in W/m².</summary>
    public ReadOnlyMemory<double> PlaneWM2 { get; internal init; }

    /// <summary>Air temperature, in °C.</summary>
    public ReadOnlyMemory<double> TemperatureC { get; internal init; }
}

/// <summary>A year of wind.</summary>
public sealed class Wind : WeatherYear
{
    internal Wind()
    {
    }

    /// <summary>Wind speed, in m/s.</summary>
    public ReadOnlyMemory<double> SpeedMS { get; internal init; }

    /// <summary>The height at which it was measured, in m.</summary>
    public double HeightM { get; internal init; }
}
