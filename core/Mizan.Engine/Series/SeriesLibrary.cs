namespace Mizan.Engine;

/// <summary>What the sites of one study share: its series sources, and what they have read.</summary>
internal sealed class SeriesLibrary(PluginCatalog catalog)
{
    public PluginCatalog Catalog => catalog;
}
