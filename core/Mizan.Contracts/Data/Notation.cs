namespace Mizan;

/// <summary>What stands between the cells of delimited text.</summary>
public enum Separator
{
    /// <summary>A comma.</summary>
    Comma,

    /// <summary>A semicolon.</summary>
    Semicolon,

    /// <summary>A tab.</summary>
    Tab,

    /// <summary>A vertical bar.</summary>
    Pipe,

    /// <summary>One or more spaces.</summary>
    Space,

    /// <summary>Nothing: each line is one cell.</summary>
    None,
}

/// <summary>What stands before the decimals; the other mark may group thousands.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>The order of the numbers in a date.</summary>
public enum DateOrder
{
    /// <summary>31/12/2024</summary>
    DayFirst,

    /// <summary>12/31/2024</summary>
    MonthFirst,

    /// <summary>24/12/31</summary>
    YearFirst,
}

/// <summary>Where in its interval a time stamp stands.</summary>
public enum StampPosition
{
    /// <summary>The hour from 00:00 to 01:00 is stamped 00:00.</summary>
    Start,

    /// <summary>It is stamped 00:30, as a reading at that instant would be.</summary>
    Middle,

    /// <summary>It is stamped 01:00.</summary>
    End,
}
