namespace Mizan.Topologies;

/// <summary>
/// One component's models, one for each vector. The time loop is compiled for the type of a lone store's or generator's
/// model and works on it directly. Several are each reached through a port, which their rack serves after every step.
/// </summary>
internal abstract class Rack
{
    /// <summary>An <see cref="Aligned{T}"/> of the model's type.</summary>
    public abstract object Models { get; }

    public abstract IEnumerable<Figure> Figures { get; }

    public abstract IEnumerable<Column> Columns { get; }

    /// <summary>Makes the rack for the model type of a definition.</summary>
    public static TRack For<TRack>(Type openRack, object definition) =>
        (TRack)openRack.MakeGenericType(definition.GetType().GenericTypeArguments).GetConstructors()[0].Invoke([definition]);

    protected static IEnumerable<Figure> FiguresOf<T>(Readings<T> readings, Aligned<T> models)
        where T : struct => readings.Yearly.Select(reading => new Figure(reading.Quantity, vector => reading.Read(models[vector])));

    protected static IEnumerable<Column> ColumnsOf<T>(Readings<T> readings, Aligned<T> models)
        where T : struct => readings.Traced.Select(reading => new Column(reading.Column, vector => reading.Read(models[vector])));
}
