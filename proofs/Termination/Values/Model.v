(* The weakly monotone functionals over the natural numbers. A value carries its type, so the
   lemmas of the last section are all that other files need, and they have no dependent types.
   Without functional extensionality, they hold up to the equivalence ≈. *)
From Coq Require Import Eqdep_dec.
From Hrscert Require Export Chains.

(** * Preorders in which each non-empty set has a greatest lower bound *)

Record domain := {
  carrier :> Set;
  no_more : carrier -> carrier -> Prop;
  no_more_refl : forall a, no_more a a;
  no_more_trans : forall a b c, no_more a b -> no_more b c -> no_more a c;
  bottom : carrier;
  bottom_least : forall a, no_more bottom a;
  has_meets : forall P, (exists a, P a) ->
    exists m, forall b, no_more b m <-> forall a, P a -> no_more b a
}.
Arguments no_more {_}.
#[local] Hint Resolve no_more_refl bottom_least : core.

(* The numbers, compared by their images. *)
Definition numbers (f : N -> N) (Least : forall n, (f 0 <= f n)%N) : domain.
Proof.
  refine {| no_more a b := (f a <= f b)%N; bottom := 0%N |}; auto; try lia.
  intros P [a Pa]. remember (f a) as n eqn:E. revert a E Pa.
  induction n as [n IH] using (well_founded_ind N.lt_wf_0). intros a -> Pa.
  destruct (classic (exists c, P c /\ f c < f a)%N) as [(c & ? & ?)|Min]; [eauto|].
  exists a. split; auto. intros L c Pc. enough (~ f c < f a)%N by lia. eauto.
Defined.

Definition monotone (A B : domain) := {f : A -> B | forall a b, no_more a b -> no_more (f a) (f b)}.

Lemma greatest_monotone (A B : domain) (R : A -> B -> Prop) : (forall x, exists c, R x c) ->
  exists f : monotone A B,
    forall x b, no_more b (proj1_sig f x) <-> forall y c, no_more x y -> R y c -> no_more b c.
Proof.
  intros Total.
  destruct (choice (fun x m => forall b, no_more b m <-> forall y c, no_more x y -> R y c ->
  no_more b c))
    as [f Meet].
  - intros x. destruct (has_meets B (fun c => exists y, no_more x y /\ R y c)) as [m M].
    + destruct (Total x). eauto.
    + exists m. intros b. rewrite M. firstorder.
  - unshelve eexists (exist _ f _); [|exact Meet]. intros a b L. apply Meet. intros y c Ly.
    apply (Meet a); eauto using no_more_trans.
Qed.

Definition functions (A B : domain) : domain.
Proof.
  unshelve refine {| carrier := monotone A B;
    no_more f g := forall x, no_more (proj1_sig f x) (proj1_sig g x);
    bottom := exist _ (fun _ => bottom B) _ |}; simpl; eauto using no_more_trans.
  intros P [g Pg].
  destruct (greatest_monotone A B (fun x c => exists f, P f /\ c = proj1_sig f x)) as [m M]; eauto.
  exists m. intros b. split.
  - intros L f Pf x. apply (proj1 (M x _) (L x) x); eauto.
  - intros L x. apply M. intros y c Ly (f & Pf & ->).
    eapply no_more_trans; [apply (L f Pf)|apply (proj2_sig f), Ly].
Defined.

(** * Values *)

(* The sorts that denote {0}. Sort 0 is that of marked terms and of arithmetic, and never counts. *)
Class flatness := flat_sorts : list type.

Definition source σ := match σ with Sort _ => σ | σ ~> _ => σ end.
Definition target σ := match σ with Sort _ => σ | _ ~> τ => τ end.

Section Values.
  Context {flat : flatness}.

  Definition is_flat ι := match ι with 0 => false | _ => existsb (equal_types (Sort ι)) flat end.
  Definition clip ι n := if is_flat ι then 0%N else n.

  Lemma clip_least ι n : (clip ι 0 <= clip ι n)%N.
  Proof. unfold clip. destruct is_flat; lia. Qed.

  Fixpoint domain_of σ :=
    match σ with
    | Sort ι => numbers (clip ι) (clip_least ι)
    | σ ~> τ => functions (domain_of σ) (domain_of τ)
    end.

  Record value := Value { type_of : type; content : domain_of type_of }.

  Definition content_at σ a : domain_of σ :=
    match type_eq_dec (type_of a) σ with
    | left E => eq_rect _ domain_of (content a) _ E
    | right _ => bottom _
    end.

  Definition value_le a b :=
    type_of a = type_of b /\ forall σ, no_more (content_at σ a) (content_at σ b).
  Definition value_eq a b := value_le a b /\ value_le b a.

  Definition zero σ := Value σ (bottom _).
  Definition number ι (n : N) := Value (Sort ι) n.
  (* The number that a value is. For a function, it is 0. *)
  Definition amount a :=
    match type_of a with Sort ι => clip ι (content_at (Sort ι) a) | _ => 0%N end.

  (* An argument of the wrong type counts as zero. *)
  Definition apply a b :=
    match type_of a with
    | Sort _ => a
    | σ ~> τ => Value τ (proj1_sig (content_at (σ ~> τ) a) (content_at σ b))
    end.

  Definition monotone_part (A B : domain) (F : A -> B) :=
    constructive_indefinite_description _
      (greatest_monotone A B (fun x => eq (F x)) (fun x => ex_intro _ _ eq_refl)).

  (* The greatest monotone function below F, so that F can be any function. *)
  Definition lambda σ (F : value -> value) :=
    let τ := type_of (F (zero σ)) in
    Value (σ ~> τ) (proj1_sig (monotone_part _ _ (fun x => content_at τ (F (Value σ x))))).
End Values.

Infix "⊑" := value_le (at level 70).
Infix "≈" := value_eq (at level 70).
Infix "·" := apply (at level 40, left associativity).

(** * Their laws *)

Section Laws.
  Context {flat : flatness}.

  Lemma content_at_own σ x : content_at σ (Value σ x) = x.
  Proof.
    unfold content_at. simpl. destruct type_eq_dec as [E|]; [|easy].
    now rewrite (UIP_dec type_eq_dec E eq_refl).
  Qed.

  Lemma le_contents σ x y : Value σ x ⊑ Value σ y <-> no_more x y.
  Proof.
    split; [intros [_ L]; specialize (L σ); now rewrite !content_at_own in L|].
    split; auto. intros τ. unfold content_at. simpl. now destruct type_eq_dec as [<-|].
  Qed.

  #[export] Instance value_le_preorder : PreOrder value_le.
  Proof.
    split; [now split|]. intros a b c [] []. split; [congruence|eauto using no_more_trans].
  Qed.

  #[export] Instance value_eq_equivalence : Equivalence value_eq.
  Proof. split; [now split|now intros a b []|]. intros a b c [] []. split; now transitivity b. Qed.

  #[export] Instance value_eq_le : subrelation value_eq value_le.
  Proof. now intros a b []. Qed.

  #[export] Instance value_le_proper : Proper (value_eq ==> value_eq ==> iff) value_le.
  Proof.
    intros a b [AB BA] c d [CD DC]. split; intros L; [now rewrite BA, L|now rewrite AB, L].
  Qed.

  Lemma le_type a b : a ⊑ b -> type_of a = type_of b.
  Proof. now intros []. Qed.

  #[export] Instance type_of_proper : Proper (value_eq ==> eq) type_of.
  Proof. now intros a b [[] _]. Qed.

  Lemma zero_le a : zero (type_of a) ⊑ a.
  Proof. destruct a. now apply le_contents. Qed.

  Lemma amount_number ι n : amount (number ι n) = clip ι n.
  Proof. unfold amount, number. cbn [type_of]. now rewrite content_at_own. Qed.

  #[export] Instance amount_monotone : Proper (value_le ==> N.le) amount.
  Proof.
    intros a b [T L]. unfold amount. rewrite T. now destruct (type_of b); [apply (L (Sort _))|].
  Qed.

  #[export] Instance amount_proper : Proper (value_eq ==> eq) amount.
  Proof. intros a b []. apply N.le_antisymm; now apply amount_monotone. Qed.

  Lemma le_sort ι a b :
    type_of a = Sort ι -> type_of b = Sort ι -> (amount a <= amount b)%N -> a ⊑ b.
  Proof.
    destruct a as [σ m], b as [τ n]. simpl. intros -> ->. fold (number ι m) (number ι n).
    rewrite !amount_number. apply (le_contents (Sort ι)).
  Qed.

  #[export] Instance number_monotone ι : Proper (N.le ==> value_le) (number ι).
  Proof. intros m n L. apply le_contents. simpl. unfold clip. now destruct is_flat. Qed.

  Lemma number_amount ι a : type_of a = Sort ι -> number ι (amount a) ≈ a.
  Proof.
    destruct a as [σ n]. simpl. intros ->. fold (number ι n). rewrite amount_number.
    split; apply le_contents; simpl; unfold clip; now destruct is_flat.
  Qed.

  Lemma amount_arrow σ τ f : type_of f = σ ~> τ -> amount f = 0%N.
  Proof. unfold amount. now intros ->. Qed.

  Lemma clip_amount a : clip (result_sort (type_of a)) (amount a) = amount a.
  Proof. unfold amount, clip. destruct (type_of a); simpl; now destruct is_flat. Qed.

  Lemma apply_type a b : type_of (a · b) = target (type_of a).
  Proof. unfold apply. now destruct (type_of a) eqn:T. Qed.

  #[export] Instance apply_monotone : Proper (value_le ==> value_le ==> value_le) apply.
  Proof.
    intros f g L a b [_ M]. unfold apply. rewrite (le_type _ _ L).
    destruct (type_of g) as [|σ τ]; auto. apply le_contents.
    eapply no_more_trans; [apply (proj2 L (σ ~> τ))|apply (proj2_sig (content_at (σ ~> τ) g)), M].
  Qed.

  #[export] Instance apply_proper : Proper (value_eq ==> value_eq ==> value_eq) apply.
  Proof. intros f g [] a b []. split; now apply apply_monotone. Qed.

  Lemma le_arrow σ τ f g : type_of f = σ ~> τ -> type_of g = σ ~> τ ->
    (forall a, type_of a = σ -> f · a ⊑ g · a) -> f ⊑ g.
  Proof.
    destruct f as [υ f], g as [υ' g]. simpl. intros -> -> L. apply le_contents. intros x.
    specialize (L (Value σ x) eq_refl). apply le_contents in L. now rewrite !content_at_own in L.
  Qed.

  Lemma zero_apply σ τ a : zero (σ ~> τ) · a = zero τ.
  Proof. unfold apply, zero. cbn [type_of]. now rewrite content_at_own. Qed.

  Lemma lambda_type σ F : type_of (lambda σ F) = σ ~> type_of (F (zero σ)).
  Proof. reflexivity. Qed.

  Lemma lambda_le σ F G : (forall a, type_of a = σ -> F a ⊑ G a) -> lambda σ F ⊑ lambda σ G.
  Proof.
    intros L. unfold lambda. rewrite (le_type _ _ (L (zero σ) eq_refl)).
    destruct monotone_part as [f Mf], monotone_part as [g Mg]. apply le_contents. intros x.
    apply Mg. intros y c Ly <-. eapply no_more_trans; [|now apply L]. eapply (Mf x); eauto.
  Qed.

  Lemma lambda_eq σ F G : (forall a, type_of a = σ -> F a ≈ G a) -> lambda σ F ≈ lambda σ G.
  Proof. intros E. split; apply lambda_le; now apply E. Qed.

  Lemma lambda_apply σ F a :
    (forall a b, a ⊑ b -> F a ⊑ F b) -> type_of a = σ -> lambda σ F · a ≈ F a.
  Proof.
    intros Mono <-. unfold lambda. rewrite (le_type _ _ (Mono _ _ (zero_le a))).
    destruct monotone_part as [f M], a as [σ x]. unfold apply. cbn [type_of proj1_sig] in *.
    rewrite !content_at_own.
    assert (Own : forall b, b = Value (type_of b) (content_at (type_of b) b)).
    { intros []. simpl. now rewrite content_at_own. }
    etransitivity; [|now rewrite (Own (F (Value σ x)))]. split; apply le_contents.
    - eapply (M x); eauto.
    - apply M. intros y c L <-. now apply Mono, le_contents.
  Qed.

  Lemma lambda_eta σ τ f : type_of f = σ ~> τ -> lambda σ (apply f) ≈ f.
  Proof.
    intros T.
    assert (type_of (lambda σ (apply f)) = σ ~> τ) by now rewrite lambda_type, apply_type, T.
    split; apply (le_arrow σ τ); auto; intros a A; rewrite lambda_apply; try easy;
      now apply apply_monotone.
  Qed.
End Laws.

Definition no_flat_sorts : flatness := [].

Lemma amount_exact ι n : @amount no_flat_sorts (@number no_flat_sorts ι n) = n.
Proof. rewrite amount_number. now destruct ι. Qed.

#[global] Opaque value_le amount apply lambda.
#[export] Hint Extern 0 (_ ⊑ _) => reflexivity : core.
#[export] Hint Extern 0 (_ ≈ _) => reflexivity : core.
