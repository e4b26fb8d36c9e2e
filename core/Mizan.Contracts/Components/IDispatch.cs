namespace Mizan;

/// <summary>Decides who serves the load and who takes the surplus, knowing only the components' roles.</summary>
public interface IDispatch;
