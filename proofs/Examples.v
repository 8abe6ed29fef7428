(* The definitions are neither empty nor too wide: the paper's examples, and some that must fail. *)
From Hrscert Require Import Export.

Definition a := Sort 0.
Definition zero := symbol 0 a.
Definition one := symbol 1 a.

(** * Examples 8 and 14: one step in both relations *)
Module Example8.
  Definition g := symbol 2 (a ~> a ~> a).
  Definition f := symbol 3 ((a ~> a) ~> a ~> a).
  Definition Z := variable 1 ((a ~> a) ~> a).
  Definition ρ := f (λ y : a, Z (g y)) zero ⇒ Z (λ y : a, y).
  Definition θ : meta_substitution :=
    lookup [(Var 1 ((a ~> a) ~> a), ([a ~> a], App (Bound 0) one))].
  Definition s := f (λ y : a, g y one) zero.

  Example left_instance : meta_instance (lhs ρ) θ = s.
  Proof. reflexivity. Qed.

  Example right_instance : meta_instance (rhs ρ) θ = (λ y : a, y) one.
  Proof. reflexivity. Qed.

  Example is_well_behaved : Forall well_behaved [ρ].
  Proof. apply check_well_behaved. by_computation. Qed.

  Example stmrs_step : stmrs [ρ] s ((λ y : a, y) one).
  Proof.
    destruct (plain_step_sound [ρ] (RuleStep 1 [] [1 ↦ λ x : a ~> a, x one]) s _ eq_refl) as [|B];
      auto.
    exfalso. revert B. now apply normalb_iff.
  Qed.

  Example hrs_step : hrs [ρ] s one.
  Proof.
    destruct (check_hrs_derivation [HrsStep 1 [] [1 ↦ λ x : a ~> a, x one]] [ρ] 1 s one) as
      (? & ? & <-); auto.
  Qed.

  (* The HRS relation has no term with a β-redex. *)
  Example no_hrs_step : ~ hrs [ρ] s ((λ y : a, y) one).
  Proof. now intros (σ & _ & N%long_normal%normalb_iff)%hrs_long. Qed.

  Example beta_follows : beta ((λ y : a, y) one) one.
  Proof. apply at_root, (beta_contract a (Bound 0)). Qed.

  (* Neither relation rewrites a term that has no instance of ℓ. *)
  Example no_stmrs_step t : ~ stmrs [ρ] one t.
  Proof. now intros ([] & ? & θ & [<-|[]] & _ & E & _). Qed.

  Example no_hrs_step_either t : ~ hrs [ρ] one t.
  Proof.
    intros H. apply (theorem15 _ _ a _ is_well_behaved) in H as (u & H & _); [|now apply longb_iff].
    now apply no_stmrs_step in H.
  Qed.
End Example8.

(** * Example 5: beyond Miller's patterns, and well-behaved *)
Module Example5.
  Definition b := Sort 1.
  Definition u := Sort 2.
  Definition inl := symbol 2 (a ~> u).
  Definition inr := symbol 3 (b ~> u).
  Definition case := symbol 4 (u ~> (a ~> u) ~> (b ~> u) ~> u).
  Definition x := variable 1 a.
  Definition y := variable 2 b.
  Definition z := variable 3 u.
  Definition F := variable 4 (a ~> u).
  Definition G := variable 5 (b ~> u).
  Definition H := variable 6 (u ~> u).

  Example is_well_behaved : Forall well_behaved
    [case (inl x) F G ⇒ F x; case (inr y) F G ⇒ G y;
     case z (λ w : a, H (inl w)) (λ w : b, H (inr w)) ⇒ H z].
  Proof. apply check_well_behaved. by_computation. Qed.
End Example5.

(** * A faithful rule that is not well-behaved *)
Module Twice.
  Definition twice := symbol 2 ((a ~> a) ~> a ~> a).
  Definition F := variable 1 (a ~> a).
  Definition ρ := twice F ⇒ λ x : a, F (F x).

  Example is_faithful : Forall faithful [ρ].
  Proof. apply check_faithful. by_computation. Qed.

  Example not_well_behaved : ~ well_behaved ρ.
  Proof. now intros (_ & [ι E] & _). Qed.
End Twice.

Lemma diverges ρ : ~ agree [ρ] -> ~ faithful ρ.
Proof. intros N F. apply N, theorem15_faithful. auto. Qed.

(** * A rule that is not faithful: the STMRS leaves the η-long terms *)
Module ShortRight.
  Definition s := symbol 2 (a ~> a).
  Definition f := symbol 3 ((a ~> a) ~> a).
  Definition ρ := zero ⇒ f s.

  Example is_stmrs : Forall stmrs_rule [ρ].
  Proof. apply check_stmrs. by_computation. Qed.

  Example differs : ~ agree [ρ].
  Proof.
    intros A. assert (H : hrs [ρ] zero (f s)).
    { apply (A _ a); [now apply longb_iff|]. exists (f s). split; [|now apply find_nf_sound].
      exists Hole, ρ, (fun _ => None). now split; [left|]. }
    now apply hrs_long in H as (σ & _ & L%longb_iff).
  Qed.

  Example not_faithful : ~ faithful ρ.
  Proof. apply diverges, differs. Qed.
End ShortRight.

(** * Another: the HRS has a step that the STMRS lacks *)
Module ShortLeft.
  Definition s := symbol 2 (a ~> a).
  Definition f := symbol 3 ((a ~> a) ~> a).
  Definition ρ := f s ⇒ zero.

  Example differs : ~ agree [ρ].
  Proof.
    intros A. destruct (check_hrs_derivation [HrsStep 1 [] []] [ρ] 1 (f (λ x : a, s x)) zero) as
      (? & H & ->); auto.
    apply (A _ a) in H as (u & (C & ? & θ & [<-|[]] & _ & E & _) & _); [|now apply longb_iff].
    do 4 (destruct C; try discriminate E).
  Qed.

  Example not_faithful : ~ faithful ρ.
  Proof. apply diverges, differs. Qed.
End ShortLeft.

(** * Loops *)
Module Loop.
  Definition s := symbol 2 (a ~> a).
  Definition f := symbol 3 (a ~> a).
  Definition X := variable 1 a.
  Definition R := [f X ⇒ s (f (s X))].

  Example hrs_loops : infinite_from (hrs R) (f X).
  Proof. apply (check_hrs_loop [HrsStep 1 [] [1 ↦ X]] [1] [1 ↦ s X]). by_computation. Qed.

  Example union_beta_loops : infinite_from (union_beta R) (f X).
  Proof.
    apply (check_union_beta_loop [RuleStep 1 [] [1 ↦ X]] [1] [1 ↦ s X]); [apply check_stmrs|];
      by_computation.
  Qed.

  (* Without a rule, no sequence is infinite. *)
  Example no_rules t : terminates (hrs []) t.
  Proof. constructor. now intros ? (C & _ & ρ & ? & ? & ? & [] & _). Qed.
End Loop.

(** * Reducts, normal forms and confluence *)
Module Reducts.
  Definition g := symbol 2 (a ~> a ~> a).
  Definition f := symbol 3 (a ~> a).
  Definition F := variable 1 (a ~> a).
  Definition R := [f (F zero) ⇒ F one].
  Definition s := f (g zero zero).
  Definition matchers :=
    [λ x : a, g zero zero; λ x : a, g x zero; λ x : a, g zero x; λ x : a, g x x].
  Definition ts := map to_term [g zero zero; g one zero; g zero one; g one one].

  Lemma is_in_force : in_force R (hrs R).
  Proof. apply (in_force_as_written R), check_faithful. by_computation. Qed.

  Example four_reducts : reducts_are (hrs R) s ts.
  Proof.
    apply (check_reducts (map (fun u => RuleStep 1 [] [1 ↦ u]) matchers) _ _ _ _ is_in_force).
    by_computation.
  Qed.

  Example not_fewer : ~ reducts_are (hrs R) s (tl ts).
  Proof.
    intros All. assert (I : In (to_term (g zero zero)) (tl ts)) by
      (apply All, four_reducts; now left).
    now destruct I as [|[|[|]]].
  Qed.

  Example not_more : ~ reducts_are (hrs R) s (to_term s :: ts).
  Proof.
    intros All. assert (I : In (to_term s) ts) by (apply four_reducts, All; now left).
    now destruct I as [|[|[|[|]]]].
  Qed.

  Example is_normal x y : In x [zero; one] -> In y [zero; one] -> irreducible (hrs R) (g x y).
  Proof.
    intros [<-|[<-|[]]] [<-|[<-|[]]]; apply (check_normal _ _ _ is_in_force); by_computation.
  Qed.

  Example not_normal : ~ irreducible (hrs R) s.
  Proof. intros N. apply (N (g zero zero)), four_reducts. now left. Qed.

  (* A β-redex has a step in union-beta, even without rules. *)
  Example redex_not_normal : ~ irreducible (union_beta []) ((λ x : a, x) one).
  Proof.
    intros N. apply (N one), (check_union_beta_reducts [BetaStep []] [] _ [to_term one]);
      simpl; auto.
  Qed.

  (* The HRS has no step from a term that is not long. So each theorem says that its term is. *)
  Example vacuously_normal : irreducible (hrs R) ((λ x : a, x) s).
  Proof. now intros t (σ & N%long_normal%normalb_iff & _)%hrs_long. Qed.

  Example not_confluent : ~ confluent (hrs R).
  Proof.
    apply (two_normal_forms _ s (g zero zero) (g one one)); try easy;
      solve [apply rt_step, four_reducts; simpl; auto|apply is_normal; simpl; auto].
  Qed.

  (* β alone has steps that part ways, and they meet again. *)
  Example beta_is_confluent : confluent (union_beta []).
  Proof.
    assert (ToBeta : forall s t, star (union_beta []) s t -> star beta s t).
    { apply (star_map _ _ (fun s => s)). now intros ? ? [_ [(? & ? & ? & [] & _)|]]. }
    assert (FromBeta : forall s t, star beta s t ->
      forall σ, typed [] s σ -> star (union_beta []) s t).
    { induction 1; intros σ T; eauto using rt_trans, typed_star. apply rt_step. split; eauto. }
    intros u v w V W. destruct (clos_rt_rt1n _ _ _ _ V) as [|? v [[σ T] _] _]; eauto.
    apply ToBeta in V, W. destruct (confluence _ _ _ V W) as (z & ? & ?). eauto 7 using typed_star.
  Qed.
End Reducts.
