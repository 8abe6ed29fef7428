(* What an order on βη-long terms must offer, so that it can remove pairs. *)
From Hrscert Require Export Chains.

Record ordering := Ordering {
  at_least : list type -> term -> term -> type -> Prop;
  (* On closed terms with a marked head. *)
  greater : term -> term -> Prop;
  (* Whether it depends on an argument of a head, counted from 0. *)
  regards : head -> nat -> bool;
  (* The number of a symbol c, of each type ι ~> ι ~> ι, with c s t ≳ s and c s t ≳ t. *)
  choice_symbol : nat;
  orient : rule -> decrease
}.

Definition choose O ι s t : term :=
  apps (Fun (choice_symbol O) (Sort ι ~> Sort ι ~> Sort ι)) [s; t].

Record lawful O := {
  at_least_refl : forall Γ s σ, long Γ s σ -> at_least O Γ s s σ;
  at_least_trans : forall Γ s t u σ, long Γ s σ -> long Γ t σ -> long Γ u σ ->
    at_least O Γ s t σ -> at_least O Γ t u σ -> at_least O Γ s u σ;
  at_least_lam : forall Γ σ s t τ, long (σ :: Γ) s τ -> long (σ :: Γ) t τ ->
    at_least O (σ :: Γ) s t τ -> at_least O Γ (Lam σ s) (Lam σ t) (σ ~> τ);
  at_least_apps : forall Γ (h : head) ss ts ι,
    long Γ (apps h ss) (Sort ι) -> long Γ (apps h ts) (Sort ι) ->
    (forall i s t σ, regards O h i = true -> nth_error ss i = Some s -> nth_error ts i = Some t ->
      long Γ s σ -> long Γ t σ -> at_least O Γ s t σ) ->
    at_least O Γ (apps h ss) (apps h ts) (Sort ι);
  at_least_choose : forall Γ s t ι, long Γ s (Sort ι) -> long Γ t (Sort ι) ->
    at_least O Γ (choose O ι s t) s (Sort ι) /\ at_least O Γ (choose O ι s t) t (Sort ι);
  greater_ends : forall l r : nat -> term,
    (forall i, long [] (l i) marked_sort /\ long [] (r i) marked_sort) ->
    (forall i, at_least O [] (l i) (r i) marked_sort /\
    at_least O [] (r i) (l (S i)) marked_sort) ->
    exists n, forall i, n <= i -> ~ greater O (l i) (r i);
  orient_weak : forall ρ δ Γ, long_rule ρ -> substitutes [] δ Γ -> orient O ρ <> Neither ->
    at_least O Γ (nf Γ (subst δ (lhs ρ))) (nf Γ (subst δ (rhs ρ))) (rule_type ρ);
  orient_strict : forall ρ δ, long_rule ρ -> rule_type ρ = marked_sort -> substitutes [] δ [] ->
    orient O ρ = Strict -> greater O (nf [] (subst δ (lhs ρ))) (nf [] (subst δ (rhs ρ)))
}.
