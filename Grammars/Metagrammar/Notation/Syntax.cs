namespace LogicNlp.Grammars.Gde;

// Declarations as they were written, before any name in them is looked up.

internal sealed record Name(string Text, int Position);

/// <summary>
/// An alias, features in brackets, or both. As a value it may also be a constant or a variable, which stand as the alias.
/// </summary>
internal sealed record CategorySyntax(Name? Alias, SpecSyntax[]? Specs, int Position);

/// <summary><c>F v</c>, <c>+F</c>, <c>-F</c>, <c>~F</c>, or a name alone.</summary>
internal sealed record SpecSyntax(Name Name, Name? Sign, CategorySyntax? Value);

internal sealed record ItemSyntax(CategorySyntax Category, bool IsOptional = false, bool Repeats = false);

/// <summary>With fewer than two daughters, a rule has neither commas nor an order.</summary>
internal sealed record RuleSyntax(CategorySyntax Mother, ItemSyntax[] Daughters, bool HasCommas)
{
    public bool IsLinear => !HasCommas && Daughters.Length > 1;
}

/// <summary><c>F(1)</c>, or <c>F(1[AGR])</c> for a feature of the category that is a value.</summary>
internal sealed record PlaceSyntax(Name Feature, Name Index, Name[] Path);

internal sealed record RootSyntax(Name Root, (Name Affix, string[] Forms)[] Irregular, int End);

internal sealed record AffixSyntax(Name Name, Name Form, CategorySyntax Features, Name? Next);

internal abstract record Body(Name? Name);

/// <summary>Without values, the feature's values are categories.</summary>
internal sealed record FeatureBody(Name Name, Name[]? Values) : Body(Name);

/// <summary>A SET, an EXTENSION, or a CATEGORY with its pattern. A name in the list may be that of a set.</summary>
internal sealed record FeaturesBody(Name? Name, Name[] Features, CategorySyntax? Pattern = null) : Body(Name);

/// <summary>An ALIAS, an LPRULE or a TOP.</summary>
internal sealed record CategoriesBody(Name? Name, CategorySyntax[] Categories) : Body(Name);

/// <summary>An IDRULE, a PSRULE, or a METARULE with its output.</summary>
internal sealed record RuleBody(Name Name, RuleSyntax Rule, RuleSyntax? Output = null) : Body(Name);

/// <summary>A PROPRULE, or a DEFRULE with its value.</summary>
internal sealed record EquationBody(
    Name Name,
    RuleSyntax Pattern,
    PlaceSyntax[] Places,
    CategorySyntax? Value,
    (Name Variable, Name[] Features)? Range
) : Body(Name);

internal sealed record WordBody(RootSyntax[] Words, Name? Paradigm, CategorySyntax[] Categories) : Body((Name?)null);

internal sealed record ParadigmBody(Name Name, AffixSyntax[] Affixes) : Body(Name);

internal sealed record SpellingBody(Name Name, Name Pattern, Name Replacement) : Body(Name);
