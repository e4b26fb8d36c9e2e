using System.Numerics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace Mizan.Optimizers;

/// <summary>The matrix C = B Λ Bᵀ, or its diagonal alone. It starts as the identity.</summary>
internal sealed class Covariance
{
    private readonly int n;
    private readonly bool isDiagonal;

    /// <summary>C, column by column; or its diagonal.</summary>
    private readonly double[] c;

    /// <summary>The square roots of the eigenvalues.</summary>
    private readonly double[] lengths;

    /// <summary>B, column by column; null while it is the identity.</summary>
    private double[]? axes;

    public Covariance(int dimension, bool isDiagonal)
    {
        (n, this.isDiagonal) = (dimension, isDiagonal);
        c = new double[isDiagonal ? n : n * n];
        lengths = new double[n];
        for (int d = 0; d < n; d++) c[OnDiagonal(d)] = lengths[d] = 1;
    }

    public double Variance(int d) => c[OnDiagonal(d)];

    /// <summary>B Λ^½ z: a standard normal vector, given this covariance.</summary>
    public double[] Shape(double[] z) => Turn([.. z.Select((value, d) => value * lengths[d])]);

    /// <summary>B z.</summary>
    public double[] Turn(double[] z)
    {
        if (axes is null) return z;
        double[] turned = new double[n];
        for (int column = 0; column < n; column++)
            for (int row = 0; row < n; row++) turned[row] += axes[(column * n) + row] * z[column];
        return turned;
    }

    public void Scale(double factor)
    {
        for (int i = 0; i < c.Length; i++) c[i] *= factor;
    }

    /// <summary>C ← C + weight · v vᵀ.</summary>
    public void Add(double weight, double[] v)
    {
        for (int column = 0; column < n; column++)
        {
            if (isDiagonal) c[column] += weight * (v[column] * v[column]);
            else for (int row = 0; row < n; row++) c[(column * n) + row] += weight * (v[column] * v[row]);
        }
    }

    /// <summary>Brings B and Λ up to date, and returns the least and the greatest eigenvalue.</summary>
    public (double Least, double Most) Decompose()
    {
        double[] values = c;
        if (!isDiagonal)
        {
            var eigenvalues = new Complex[n];
            // The managed routine is scalar and uses no threads, so it gives the same bits on any machine; a native one might not.
            axes ??= new double[n * n];
            ManagedLinearAlgebraProvider.Instance.EigenDecomp(isSymmetric: true, n, c, axes, eigenvalues, new double[n * n]);
            values = Array.ConvertAll(eigenvalues, value => value.Real);
        }
        for (int d = 0; d < n; d++) lengths[d] = Math.Sqrt(values[d]);
        return (values.Min(), values.Max());
    }

    private int OnDiagonal(int d) => isDiagonal ? d : d * (n + 1);
}
