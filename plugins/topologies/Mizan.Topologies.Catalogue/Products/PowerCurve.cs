namespace Mizan.Topologies;

/// <summary>
/// A turbine's output against wind speed, in pieces of the form a + b vⁿ, whose mean over a Weibull distribution is exact.
/// </summary>
internal sealed class PowerCurve
{
    private readonly Piece[] pieces;

    private PowerCurve(IReadOnlyList<(double SpeedMS, double Kw)> points, int exponent, double cutOutMS)
    {
        var (lastMS, lastKw) = points[^1];
        var held = new Piece(lastMS, cutOutMS, lastKw, 0, 1);
        pieces = [.. points.Zip(points.Skip(1), Between).Append(held).Where(piece => piece.FromMS < piece.ToMS)];

        Piece Between((double SpeedMS, double Kw) from, (double SpeedMS, double Kw) to)
        {
            double start = Math.Pow(from.SpeedMS, exponent), slope = (to.Kw - from.Kw) / (Math.Pow(to.SpeedMS, exponent) - start);
            return new(from.SpeedMS, Math.Min(to.SpeedMS, cutOutMS), from.Kw - (slope * start), slope, exponent);
        }
    }

    /// <summary>Straight lines through a maker's points, at rising speeds; the last value holds up to the cut-out.</summary>
    public static PowerCurve Through(IReadOnlyList<(double SpeedMS, double Kw)> points, double cutOutMS) => new(points, 1, cutOutMS);

    /// <summary>Rises as (vⁿ − v_inⁿ)/(v_ratedⁿ − v_inⁿ) to the rating, which holds up to the cut-out.</summary>
    public static PowerCurve Rising(double ratedKw, double cutInMS, double ratedMS, double cutOutMS, int exponent) =>
        new([(cutInMS, 0), (ratedMS, ratedKw)], exponent, cutOutMS);

    public double MeanKw(Weibull wind)
    {
        return wind.MeanMS > 0 ? Math.Max(0, pieces.Sum(piece => (piece.A * Moment(piece, 0)) + (piece.B * Moment(piece, piece.N)))) : 0;

        double Moment(Piece piece, int order) => wind.PartialMoment(order, piece.ToMS) - wind.PartialMoment(order, piece.FromMS);
    }

    private readonly record struct Piece(double FromMS, double ToMS, double A, double B, int N);
}
