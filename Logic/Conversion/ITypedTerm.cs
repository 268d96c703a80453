namespace LogicNlp.Logic;

/// <summary>A term with a .NET type that only the compiler sees.</summary>
internal interface ITypedTerm
{
    Term Untyped { get; }
}
