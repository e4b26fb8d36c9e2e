namespace Mizan;

/// <summary><see cref="Equipment"/> whose output follows the weather or a profile, in proportion to its total size in kW.</summary>
public interface ISource : IComponent
{
    /// <summary>Works out its output per kW through the site's year, and declares any quantities of its own.</summary>
    /// <param name="name">Its name in the manifest.</param>
    /// <param name="model">The model being defined.</param>
    SourceProfile Prepare(string name, IModelBuilder model);

    /// <summary>Reads any file that <see cref="OutputPerKw"/> needs, such as a maker's curve. Call it once, before that.</summary>
    void Load(ISite site)
    {
    }

    /// <summary>Its output per kW in steady conditions, for systems that are not simulated through a year.</summary>
    /// <exception cref="InputException">Its options do not say what it makes in such conditions.</exception>
    double OutputPerKw(Conditions conditions);
}

/// <summary>The weather at one moment.</summary>
public sealed record Conditions
{
    /// <summary>Irradiance on the source's own plane, in W/m²; null where the study has none.</summary>
    public double? IrradianceWM2 { get; init; }

    /// <summary>Air temperature in °C; null where the study has none.</summary>
    public double? TemperatureC { get; init; }

    /// <summary>Wind speed in m/s; null where the study has none.</summary>
    public double? WindSpeedMS { get; init; }

    /// <summary>The height of that wind speed in m; null if it is the speed at the hub.</summary>
    public double? WindHeightM { get; init; }
}

/// <summary>Writes one step's output per kW for each vector of a batch.</summary>
public delegate void ProfileStep(int step, Span<Lanes> kwPerKw);

/// <summary>A source's output in kW per kW of size, in each step of the year.</summary>
public sealed class SourceProfile
{
    /// <summary>A profile that is the same in every design.</summary>
    public SourceProfile(ReadOnlyMemory<double> kwPerKw) => KwPerKw = kwPerKw;

    /// <summary>A profile that depends on the design, as with a tilt that is a variable.</summary>
    /// <param name="forBatch">Called once for each batch, on that batch's thread.</param>
    public SourceProfile(Func<Batch, ProfileStep> forBatch) => ForBatch = forBatch;

    /// <summary>The profile; empty where <see cref="ForBatch"/> is set.</summary>
    public ReadOnlyMemory<double> KwPerKw { get; }

    /// <summary>Makes the profile of a batch; null where every design has the same.</summary>
    public Func<Batch, ProfileStep>? ForBatch { get; }
}
