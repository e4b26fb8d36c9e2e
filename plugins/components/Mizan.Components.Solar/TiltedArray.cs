namespace Mizan.Components;

/// <summary>A year of an array's output. A variable orientation gives the same bits as that orientation written as numbers.</summary>
internal sealed class TiltedArray(Sunlight sun, SkyLight[] sky, PvModule module, Tunable tilt, Tunable azimuth)
{
    private readonly double[] airC = sun.TemperatureC.IsEmpty ? new double[sky.Length] : sun.TemperatureC.ToArray();

    private bool IsFixed => !tilt.IsVariable && !azimuth.IsVariable;

    public Formula Irradiation()
    {
        if (!IsFixed) return design => IrradiationKwhM2(new(design[tilt], design[azimuth]));
        double irradiation = IrradiationKwhM2(new(tilt.Min, azimuth.Min));
        return _ => irradiation;
    }

    public SourceProfile Profile() => IsFixed ? FixedProfile() : VariableProfile();

    private double IrradiationKwhM2(Plane plane)
    {
        Lanes sum = 0;
        foreach (ref readonly var light in sky.AsSpan()) sum += plane.IrradianceWM2(light);
        return sum[0] * sun.SampleMinutes / 60 / 1000;
    }

    private SourceProfile FixedProfile()
    {
        var plane = new Plane(tilt.Min, azimuth.Min);
        var perSample = new double[sky.Length];
        for (int sample = 0; sample < sky.Length; sample++)
            perSample[sample] = module.OutputPerKw(plane.IrradianceWM2(sky[sample]), airC[sample])[0];
        return new(sun.ToSteps(perSample));
    }

    private SourceProfile VariableProfile()
    {
        (int Sample, double Share)[][] litSamples =
        [
            .. sun.Overlaps().GroupBy(overlap => overlap.Step, overlap => (overlap.Sample, overlap.Share))
                .Select(step => step.Where(overlap => !sky[overlap.Sample].IsDark).ToArray()),
        ];
        return new(batch =>
        {
            var planes = new Plane[batch.Vectors];
            for (int vector = 0; vector < planes.Length; vector++)
                planes[vector] = new(batch.Get(tilt, vector), batch.Get(azimuth, vector));
            return (step, kwPerKw) => Write(litSamples[step], planes, kwPerKw);
        });
    }

    private void Write((int Sample, double Share)[] samples, Plane[] planes, Span<Lanes> kwPerKw)
    {
        kwPerKw[..planes.Length].Clear();
        foreach (var (sample, share) in samples)
        {
            var light = sky[sample];
            double air = airC[sample];
            for (int vector = 0; vector < planes.Length; vector++)
                kwPerKw[vector] += module.OutputPerKw(planes[vector].IrradianceWM2(light), air) * share;
        }
    }
}
