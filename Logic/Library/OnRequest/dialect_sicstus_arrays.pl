% Extendible arrays, as in library(arrays) of SICStus Prolog 3.
:- module(dialect_sicstus_arrays, [new_array/1, is_array/1, aref/3, arefa/3, arefl/3, aset/4, array_to_list/2]).

new_array(array(Tree)) :- rb_new(Tree).

is_array(Term) :- nonvar(Term), Term = array(Tree), is_rbtree(Tree).

aref(Index, array(Tree), Element) :- rb_lookup(Index, Element, Tree).

arefa(Index, Array, Element) :- ( aref(Index, Array, Found) -> Element = Found ; new_array(Element) ).

arefl(Index, Array, Element) :- ( aref(Index, Array, Found) -> Element = Found ; Element = [] ).

aset(Index, array(Tree), Element, array(Changed)) :- rb_insert(Tree, Index, Element, Changed).

array_to_list(array(Tree), Pairs) :- rb_visit(Tree, Pairs).
