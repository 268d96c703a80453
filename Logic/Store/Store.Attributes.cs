using System.Runtime.CompilerServices;

namespace LogicNlp.Logic;

// Assignments that backtracking undoes, and the attributed variables that are built on them.
internal unsafe partial class Store
{
    // An attributed variable is an ordinary one, followed by a marker and its attributes. Binding it needs no test:
    // the machine finds it on the trail afterwards.
    private const int AttributedCells = 3;

    private static readonly Atom AttributedName = "$attributed";

    /// <summary>How much of the trail has been searched for attributed variables.</summary>
    internal long Examined;

    /// <summary>Whether any variable has been given attributes.</summary>
    public bool HasAttributes { get; set; }

    protected bool HasAssignments { get; set; }

    /// <summary>Whether the variable has a place for attributes. It may be bound by now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAttributed(Cell variable) =>
        (long)variable + Cells.Size < HeapTop && At((long)variable + Cells.Size) == Cells.AttributeMarker;

    /// <summary>The <c>att(Module, Value, More)</c> chain of a variable, or <c>[]</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell AttributesOf(Cell variable) =>
        variable.IsVariable && IsAttributed(variable) ? Dereference(At((long)variable + (2 * Cells.Size))) : Cells.Nil;

    public void SetAttributes(Cell variable, Cell attributes)
    {
        HasAttributes = true;
        if (IsAttributed(variable))
        {
            Assign((long)variable + (2 * Cells.Size), attributes);
            return;
        }
        var offset = Allocate(AttributedCells);
        At(offset) = (Cell)offset;
        At(offset + Cells.Size) = Cells.AttributeMarker;
        At(offset + (2 * Cells.Size)) = attributes;
        Bind(variable, (Cell)offset);
    }

    /// <summary>A copy in which each attributed variable has become <c>$attributed(Variable, Attributes)</c>, for comparing.</summary>
    public Cell CopyWithAttributesAsTerms(Cell term)
    {
        var start = HeapTop;
        var copy = Load(Copy(term, CopyMode.WithAttributes));
        var end = HasAttributes ? HeapTop : start;
        for (var offset = start; offset < end; offset += (long)At(offset).Width * Cells.Size)
        {
            if (At(offset) == (Cell)offset && AttributesOf((Cell)offset) is not Cells.Nil and var attributes)
            {
                var shown = NewStructure(AttributedName.Cell, NewVariable(), attributes);
                At(offset) = shown;
            }
        }
        return copy;
    }

    /// <summary>The list of the attributed variables that are newer than a structure.</summary>
    public Cell AttributedSince(Cell mark)
    {
        var (list, end) = (Cells.Nil, HasAttributes && mark.IsStructure ? HeapTop : 0);
        for (var offset = mark.Offset; offset < end; offset += (long)At(offset).Width * Cells.Size)
        {
            if (At(offset) == (Cell)offset && AttributesOf((Cell)offset) != Cells.Nil)
                list = NewList([(Cell)offset], list);
        }
        return list;
    }

    /// <summary>Whether any variable of the term has attributes.</summary>
    public bool HasAttributedVariable(Cell term)
    {
        foreach (var variable in HasAttributes ? VariablesOf(term) : [])
        {
            if (AttributesOf(variable) != Cells.Nil)
                return true;
        }
        return false;
    }

    /// <summary>Replaces an argument, counted from 0, until backtracking restores it.</summary>
    public void SetArgument(Cell structure, int index, Cell value) => Assign(structure.Offset + ((index + 1L) * Cells.Size), value);

    private void Assign(long offset, Cell value)
    {
        value = Dereference(value);
        var note = NewStructure(Cells.Nil, (Cell)offset, At(offset));
        Trail[TrailTop++] = (long)note;
        At(offset) = value;
        HasAssignments = true;
    }
}
