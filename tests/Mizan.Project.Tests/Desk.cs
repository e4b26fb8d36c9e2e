using System.Globalization;
using System.IO.Compression;

namespace Mizan.Project.Tests;

/// <summary>
/// A reader's working folder: the examples, and the files that the pages call <c>weather.epw</c>, <c>load.csv</c> and so on.
/// </summary>
internal static class Desk
{
    public static Scratch Create()
    {
        var desk = new Scratch();
        foreach (string file in Directory.GetFiles(Repository.File("examples"), "*", SearchOption.AllDirectories))
            desk.Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllBytes(file));
        foreach (string folder in new[] { "", "examples/", "examples/papers/" })
        {
            desk.Write(folder + "weather.epw", Weather());
            desk.Write(folder + "load.csv", "time,load_kw\n"
                + string.Concat(Hours.Select(hour => Invariant($"{hour:yyyy-MM-dd HH:mm},{LoadKw(hour)}\n"))));
            desk.Write(folder + "load.xlsx", Workbook());
        }
        desk.Write("designs.csv", "pv.rated_kw,wind.count,battery.capacity_kwh,diesel.rated_kw\n100,0,200,40\n120,1,300,30\n");
        return desk;
    }

    private static IEnumerable<DateTime> Hours => Enumerable.Range(0, 8760).Select(hour => new DateTime(2023, 1, 1).AddHours(hour));

    private static int LoadKw(DateTime hour) => hour.Hour is >= 17 and <= 21 ? 40 : 20;

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    /// <summary>A clear year at 27° N, 33° E.</summary>
    private static string Weather() =>
        "LOCATION,Somewhere,-,-,Made up,0,27.0,33.0,2.0,10\nDESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0\nGROUND TEMPERATURES,0\n"
        + "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\nCOMMENTS 1,\nCOMMENTS 2,\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n"
        + string.Concat(Hours.Select(hour =>
        {
            double up = Math.Max(0, SunPosition.At(hour.AddHours(-1.5), 27, 33).Up), beam = up > 0 ? 700 : 0;
            return Invariant(
                $"2023,{hour.Month},{hour.Day},{hour.Hour + 1},0,?,25,10,40,101300,0,0,300,{(beam + 150) * up:F0},{beam},{150 * up:F0},")
                + Invariant($"0,0,0,0,0,{3 + (hour.DayOfYear % 7)},0,0,20,77777,9,999999999,0,0,0,88,0,0,0\n");
        }));

    private static byte[] Workbook()
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string rows =
            string.Concat(Hours.Select((hour, i) => Invariant($"<row r='{i + 2}'><c r='A{i + 2}'><v>{LoadKw(hour)}</v></c></row>")));
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets><sheet name='Load' sheetId='1' r:id='a'/></sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"<Relationship Id='a' Type='{Relations}/worksheet' Target='worksheets/sheet1.xml'/></Relationships>");
            Add("xl/worksheets/sheet1.xml",
                $"<worksheet xmlns='{Main}'><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>Load (kW)</t></is></c></row>"
                    + $"{rows}</sheetData></worksheet>");

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }
        return bytes.ToArray();
    }
}
