(* Strictly monotone values, with no flat sorts. A function beats another if it is greater at all
   strict arguments. It is strict if it turns an argument that beats another into a result that is
   greater at all further arguments. Each type has a strict value. *)
From Hrscert Require Export Evaluation.
Local Open Scope N_scope.
#[local] Existing Instance no_flat_sorts.

Lemma result_type f σ τ a : type_of f = σ ~> τ -> type_of (f · a) = τ.
Proof. intros F. now rewrite apply_type, F. Qed.
#[export] Hint Resolve result_type : core.

Lemma eq_arrow σ τ f g : type_of f = σ ~> τ -> type_of g = σ ~> τ ->
  (forall a, type_of a = σ -> f · a ≈ g · a) -> f ≈ g.
Proof. intros F G Same. split; apply (le_arrow σ τ); auto; now apply Same. Qed.

Lemma eq_sort ι a b : type_of a = Sort ι -> type_of b = Sort ι -> amount a = amount b -> a ≈ b.
Proof. intros A B Same. split; apply (le_sort ι); auto; lia. Qed.

(** * k ⊕ a is a, with k added to each of its results *)

Fixpoint add_at σ k a :=
  match σ with
  | Sort ι => number ι (k + amount a)
  | σ ~> τ => lambda σ (fun b => add_at τ k (a · b))
  end.
Definition add_to k a := add_at (type_of a) k a.
Infix "⊕" := add_to (at level 55, right associativity).

Lemma add_type k a : type_of (k ⊕ a) = type_of a.
Proof.
  unfold add_to. generalize (type_of a). intros σ. revert a.
  induction σ as [|σ _ τ IH]; intros a; cbn [add_at]; now rewrite ?lambda_type, ?IH.
Qed.

#[export] Instance add_monotone : Proper (N.le ==> value_le ==> value_le) add_to.
Proof.
  intros k n KN a b AB. unfold add_to. rewrite (le_type _ _ AB). generalize (type_of b). intros σ.
  revert a b AB. induction σ as [|σ _ τ IH]; intros a b AB; cbn [add_at].
  - apply number_monotone, N.add_le_mono, amount_monotone; auto.
  - apply lambda_le. intros. now apply IH, apply_monotone.
Qed.

#[export] Instance add_proper : Proper (eq ==> value_eq ==> value_eq) add_to.
Proof. intros k ? <- a b []. split; now apply add_monotone. Qed.

Lemma add_amount ι k a : type_of a = Sort ι -> amount (k ⊕ a) = k + amount a.
Proof. unfold add_to. intros ->. apply amount_exact. Qed.

Lemma add_arrow σ τ k f : type_of f = σ ~> τ -> k ⊕ f ≈ lambda σ (fun a => k ⊕ f · a).
Proof.
  unfold add_to. intros F. rewrite F. apply lambda_eq. intros a _. now rewrite apply_type, F.
Qed.

Lemma add_apply σ τ k f a : type_of f = σ ~> τ -> type_of a = σ -> (k ⊕ f) · a ≈ k ⊕ f · a.
Proof.
  intros F A. rewrite (add_arrow _ _ _ _ F). apply (lambda_apply σ (fun a => k ⊕ f · a)), A.
  intros. now apply add_monotone, apply_monotone.
Qed.

Lemma add_0 a : 0 ⊕ a ≈ a.
Proof.
  remember (type_of a) as σ eqn:A. symmetry in A. revert a A.
  induction σ as [ι|σ _ τ IH]; intros a A.
  - apply (eq_sort ι); now rewrite ?add_type, ?(add_amount ι).
  - apply (eq_arrow σ τ); rewrite ?add_type; auto. intros b B. rewrite add_apply; eauto.
Qed.

Lemma add_add k n a : k ⊕ n ⊕ a ≈ (k + n) ⊕ a.
Proof.
  remember (type_of a) as σ eqn:A. symmetry in A. revert a A.
  induction σ as [ι|σ _ τ IH]; intros a A.
  - apply (eq_sort ι); rewrite ?(add_amount ι); rewrite ?add_type; auto. lia.
  - apply (eq_arrow σ τ); rewrite ?add_type; auto. intros b B.
    rewrite !(add_apply σ τ) by now rewrite ?add_type. eauto.
Qed.

Lemma add_grows k a : a ⊑ k ⊕ a.
Proof. rewrite <- (add_0 a) at 1. apply add_monotone; [lia|easy]. Qed.

Lemma margin_le k a b : k ⊕ b ⊑ a -> b ⊑ a.
Proof. intros <-. apply add_grows. Qed.

Lemma margin_sort ι k a b :
  type_of a = Sort ι -> type_of b = Sort ι -> k + amount b <= amount a -> k ⊕ b ⊑ a.
Proof. intros A B L. apply (le_sort ι); now rewrite ?add_type, ?(add_amount ι). Qed.

Lemma margin_apply σ τ k f g a :
  type_of f = σ ~> τ -> type_of a = σ -> k ⊕ g ⊑ f -> k ⊕ g · a ⊑ f · a.
Proof.
  intros F A L. rewrite <- (add_apply σ τ); [now apply apply_monotone| |auto].
  now rewrite (le_type _ _ (margin_le _ _ _ L)).
Qed.

(** * Strict values *)

Definition greater_on (P : type -> value -> Prop) :=
  fix greater σ f g : Prop :=
    match σ with
    | Sort _ => amount g < amount f
    | σ ~> τ => forall a, type_of a = σ -> P σ a -> greater τ (f · a) (g · a)
    end.

Fixpoint strict σ f : Prop :=
  match σ with
  | Sort _ => True
  | σ ~> τ => forall a, type_of a = σ ->
      strict τ (f · a) /\ forall b, b ⊑ a -> greater_on strict σ a b -> 1 ⊕ f · b ⊑ f · a
  end.
Notation beats := (greater_on strict).

#[export] Instance strict_proper σ : Proper (value_eq ==> iff) (strict σ).
Proof.
  induction σ as [|σ _ τ IH]; intros f g Same; [easy|]. cbn [strict].
  split; intros S a [? Grows]%S; (split; [|intros b]).
  - now rewrite <- Same.
  - rewrite <- Same. apply Grows.
  - now rewrite Same.
  - rewrite Same. apply Grows.
Qed.

#[export] Instance beats_proper σ : Proper (value_eq ==> value_eq ==> iff) (beats σ).
Proof.
  induction σ as [|σ _ τ IH]; intros f f' F g g' G; cbn [greater_on]; [now rewrite F, G|].
  split; intros B a A S; [rewrite <- F, <- G|rewrite F, G]; auto.
Qed.

Lemma beats_le σ : forall f g g', beats σ f g -> g' ⊑ g -> beats σ f g'.
Proof.
  induction σ as [|σ _ τ IH]; cbn [greater_on]; intros f g g' B L.
  - apply amount_monotone in L. lia.
  - intros a A S. apply (IH _ _ _ (B a A S)). now apply apply_monotone.
Qed.

Lemma margin_beats σ : forall f g, type_of f = σ -> 1 ⊕ g ⊑ f -> beats σ f g.
Proof.
  induction σ as [ι|σ _ τ IH]; intros f g F L; cbn [greater_on]; [|eauto using margin_apply].
  rewrite <- (le_type _ _ (margin_le _ _ _ L)) in F. apply amount_monotone in L.
  rewrite (add_amount ι) in L by auto. lia.
Qed.

Lemma strict_margin σ τ k f a b :
  strict (σ ~> τ) f -> type_of a = σ -> k <= 1 -> k ⊕ b ⊑ a -> k ⊕ f · b ⊑ f · a.
Proof.
  intros S A K L. pose proof (margin_le _ _ _ L). assert (k = 0 \/ k = 1) as [-> | ->] by lia.
  - rewrite add_0. now apply apply_monotone.
  - apply (S a A); auto using margin_beats.
Qed.

Lemma strict_add σ k : forall f, type_of f = σ -> strict σ f -> strict σ (k ⊕ f).
Proof.
  induction σ as [|σ _ τ IH]; intros f F S; [easy|]. intros a A. destruct (S a A) as [Rest Grows].
  split; [rewrite add_apply; eauto|]. intros b L B.
  rewrite !(add_apply σ τ), add_add, N.add_comm, <- add_add by now rewrite ?(le_type _ _ L).
  apply add_monotone; [easy|auto].
Qed.

(* The sum of the sizes of the arguments. A size is the result at such sums. *)
Fixpoint total_size σ :=
  match σ with Sort _ => zero σ | σ ~> τ => lambda σ (fun a => size_at σ a ⊕ total_size τ) end
with size_at σ a :=
  match σ with Sort _ => amount a | σ ~> τ => size_at τ (a · total_size σ) end.

Lemma total_size_type σ : type_of (total_size σ) = σ.
Proof. induction σ as [|σ _ τ IH]; cbn [total_size]; now rewrite ?lambda_type, ?add_type, ?IH. Qed.

Lemma size_at_monotone σ : forall a b, b ⊑ a -> size_at σ b <= size_at σ a.
Proof.
  induction σ as [|σ _ τ IH]; intros a b L; [now apply amount_monotone|].
  now apply IH, apply_monotone.
Qed.

Lemma sizes_are_strict σ :
  strict σ (total_size σ) /\ forall a b, beats σ a b -> size_at σ b < size_at σ a.
Proof.
  induction σ as [|σ [Sσ Wσ] τ [Sτ Wτ]]; [easy|]. split.
  - assert (Apply : forall a, type_of a = σ ->
      total_size (σ ~> τ) · a ≈ size_at σ a ⊕ total_size τ).
    { intros a. apply (lambda_apply σ (fun a => size_at σ a ⊕ total_size τ)).
      intros. apply add_monotone; auto using size_at_monotone. }
    intros a A. split; [rewrite Apply; auto using strict_add, total_size_type|].
    intros b L B%Wσ. rewrite !Apply, add_add by now rewrite ?(le_type _ _ L).
    apply add_monotone; [lia|easy].
  - intros a b B. apply Wτ, B; auto using total_size_type.
Qed.

(** * Environments *)

(* A value for each symbol. *)
Definition algebra := nat -> type -> value.
Definition strict_algebra (A : algebra) := forall f σ, type_of (A f σ) = σ /\ strict σ (A f σ).
Definition interprets (A : algebra) Γ E := well_typed Γ E /\ forall f σ, E (Fun f σ) = A f σ.

Lemma interprets_push A Γ E σ a :
  type_of a = σ -> interprets A Γ E -> interprets A (σ :: Γ) (push a E).
Proof. intros T [F Symbols]. split; [now apply well_typed_push|exact Symbols]. Qed.

Lemma interprets_well_typed A Γ E : interprets A Γ E -> well_typed Γ E.
Proof. now intros []. Qed.
#[export] Hint Resolve interprets_push interprets_well_typed : core.

Definition strict_environment (A : algebra) : environment := fun h =>
  match h with Fun f σ => A f σ | Free x => total_size (var_type x) | Bound _ => zero (Sort 0) end.

Lemma strict_environment_interprets A : strict_algebra A -> interprets A [] (strict_environment A).
Proof.
  intros S. split; auto. intros h τ T. heads h; inv T; [apply S|apply total_size_type].
Qed.

(* If each step lowers a measure, or does not raise it and is one of the rest. *)
Lemma terminating_by_measure (step rest : relation term) (measure : term -> N) :
  (forall s t, step s t -> measure t < measure s \/ measure t <= measure s /\ rest s t) ->
  terminating rest -> terminating step.
Proof.
  intros Steps Ends s. generalize (N.le_refl (measure s)). generalize (measure s) at 2. intros n.
  revert s. induction n as [n Lower] using (well_founded_ind N.lt_wf_0). intros s.
  induction (Ends s) as [s _ IH]. intros L. constructor. intros t [|[]]%Steps.
  - apply (Lower (measure t)); lia.
  - apply IH; [auto|lia].
Qed.
