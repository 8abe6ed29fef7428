(* `graph`: a chain ends up within one component, since no edge leads back. *)
From Hrscert Require Export Chains.

(** * Edges *)

Definition is_flexible s := match head_of s with Head (Free _) => true | _ => false end.
Definition wildcard : term := Free (Var 0 (Sort 0)).

(* Types are not compared, which can only add edges. *)
Definition alike h k :=
  match h, k with Fun f _, Fun g _ => f =? g | Bound i, Bound j => i =? j | _, _ => false end.

(* The terms are alike wherever neither has a free variable for its head. *)
Fixpoint may_become t p :=
  is_flexible t ||| is_flexible p |||
  match t, p with
  | Head h, Head k => alike h k
  | Lam _ t, Lam _ p => may_become t p
  | App t u, App p q => may_become t p &&& may_become u q
  | _, _ => false
  end.

Section Cap.
  Variable R : list rule.

  Definition settle t := if existsb (fun ρ => may_become t (lhs ρ)) R then wildcard else t.

  (* t with a wildcard for each unstable body below its root. It may become p if it then fits p. *)
  Fixpoint cap t :=
    match t with
    | Head _ => t
    | Lam σ t => Lam σ (settle (cap t))
    | App t u => App (cap t) (settle (cap u))
    end.

  Definition has_edge (from to : problem) :=
    existsb (fun p => let t :=
      cap (rhs (snd p)) in existsb (fun q => may_become t (lhs (snd q))) to) from.

  (* P are the pairs that no earlier component has taken. *)
  Fixpoint split_up components earlier (P : problem) : option (list problem) :=
    match components with
    | [] => match P with [] => Some [] | _ => None end
    | numbers :: components =>
        let Q := only numbers P in
        if has_edge Q earlier then None else
        do Ps <- split_up components (Q ++ earlier) (without numbers P);
        Some (if has_edge Q Q then Q :: Ps else Ps)
    end.
End Cap.

(** * An instance has the shape of its term, and its reducts have that of the cap *)

Inductive shaped : term -> term -> Prop :=
| shaped_flexible t u : is_flexible t = true -> shaped t u
| shaped_head (h : head) : shaped h h
| shaped_lam σ t u : shaped t u -> shaped (Lam σ t) (Lam σ u)
| shaped_app t t' u u' : shaped t u -> shaped t' u' -> shaped (App t t') (App u u').
#[local] Hint Constructors shaped : core.

Lemma flexible_may_become t p : is_flexible t = true \/ is_flexible p = true ->
  may_become t p = true.
Proof.
  destruct (is_flexible t) eqn:T; intros [F|F]; destruct t; cbn [may_become]; now rewrite T, ?F.
Qed.

Lemma shaped_may_become t u : shaped t u -> forall p, shaped p u -> may_become t p = true.
Proof.
  induction 1 as [|h| |]; intros p P; auto using flexible_may_become; inv P;
    auto using flexible_may_become.
  - destruct h; simpl; auto using Nat.eqb_refl.
  - simpl. auto.
  - cbn [may_become]. rewrite IHshaped1, IHshaped2 by auto. now destruct is_flexible, is_flexible.
Qed.

Lemma shaped_apps ts us : Forall2 shaped ts us -> forall t u, shaped t u ->
  shaped (apps t ts) (apps u us).
Proof. induction 1; simpl; auto. Qed.

Lemma flexible_apps t ts : is_flexible (apps t ts) = is_flexible t.
Proof. unfold is_flexible. now rewrite head_of_apps. Qed.

Lemma shaped_apps_inv (h : head) ts : is_flexible h = false -> forall u,
  shaped (apps h ts) u -> exists us, u = apps h us /\ Forall2 shaped ts us.
Proof.
  intros Rigid. induction ts as [|t ts IH] using rev_ind; intros u S.
  - inv S; [simpl in *; congruence|now exists []].
  - pose proof (flexible_apps h (ts ++ [t])) as F. rewrite apps_snoc in *.
    inversion S as [| | |? ? v w Left]; subst; [congruence|]. apply IH in Left as (us & -> & ?).
    exists (us ++ [w]). rewrite apps_snoc. auto using Forall2_app.
Qed.

Lemma shaped_instance Δ t σ : long Δ t σ -> forall δ Γ, substitutes Δ δ Γ ->
  (forall i, i < length Δ -> δ (Bound i) = Bound i) -> shaped t (nf Γ (subst δ t)).
Proof.
  revert Δ t σ. refine (long_ind _ _ _).
  - intros Δ σ t τ L IH δ Γ D%(substitutes_up _ _ _ σ) Id. simpl.
    erewrite nf_lam by eauto using substitutes_typed. apply shaped_lam, IH; auto.
    intros [|i] I; simpl in *; auto. now rewrite Id by lia.
  - intros Δ h ts ι T IH δ Γ D Id. destruct (is_flexible h) eqn:F.
    { apply shaped_flexible. now rewrite flexible_apps. }
    assert (Kept : δ h = h).
    { destruct h; [apply D|easy|]. apply typed_apps in T as (σ & X & _). inv X.
      apply Id, nth_error_Some. simpl in *. congruence. }
    apply (substitutes_typed _ _ _ _ _ D) in T. rewrite subst_apps in *. simpl in *.
    rewrite Kept in *. rewrite (nf_apps _ _ _ _ T). apply shaped_apps; auto. clear T.
    induction ts as [|t ts]; constructor; [|auto with datatypes].
    destruct (IH t) as (σ & _ & ?); auto with datatypes.
Qed.

Lemma shaped_closed t σ δ Γ : long [] t σ -> substitutes [] δ Γ -> shaped t (nf Γ (subst δ t)).
Proof. intros L D. now apply (shaped_instance _ _ _ L). Qed.

Section Sound.
  Variable R : list rule.
  Notation capped t := (settle R (cap R t)).

  Lemma cap_apps ts : forall t, cap R (apps t ts) = apps (cap R t) (map (fun t => capped t) ts).
  Proof. induction ts; intros; [reflexivity|apply IHts]. Qed.

  Lemma shaped_settle t u : shaped t u -> shaped (settle R t) u.
  Proof. unfold settle. destruct existsb; auto. Qed.

  Lemma shaped_cap t u : shaped t u -> shaped (cap R t) u.
  Proof.
    induction 1 as [t u F| | |]; simpl; auto using shaped_settle.
    apply shaped_flexible. induction t; auto.
  Qed.

  Hypothesis Long : Forall long_rule R.

  Lemma capped_is_stable t : normal t ->
    forall Γ u v, rewrites R Γ u v -> shaped (capped t) u -> shaped (capped t) v.
  Proof.
    revert t. refine (normal_ind _ _ _).
    - intros σ t _ IH Γ u v Step. unfold settle. destruct existsb; auto. simpl.
      intros S. inv S; auto. apply rewrites_lam_inv in Step as (w & -> & ?); eauto.
    - intros h ts IH Γ u v Step. unfold settle. destruct existsb eqn:Stable; auto.
      rewrite cap_apps in *. simpl in *. intros S. destruct (is_flexible h) eqn:F.
      { apply shaped_flexible. now rewrite flexible_apps. }
      destruct (shaped_apps_inv _ _ F _ S) as (us & -> & Args).
      apply rewrites_apps_inv in Step
        as [(ρ & δ & I & D & Head & -> & _)|(before & a & b & after & -> & -> & Step)]; auto.
      + apply not_true_iff_false in Stable. destruct Stable. apply existsb_exists.
        exists ρ. split; auto. apply (rule_is_long _ Long) in I.
        apply (shaped_may_become _ _ S). rewrite <- Head, <- nf_redex by auto.
        eapply shaped_closed, D. apply I.
      + apply shaped_apps; auto. apply Forall2_app_inv_r in Args as (cs & ds & ? & Args & E).
        inversion Args as [|c ? ds' ?]. subst. rewrite E. apply Forall2_app, Forall2_cons; auto.
        assert (In c (map (fun t => capped t) ts)) as (t & <- & I)%in_map_iff
          by (rewrite E; apply in_elt).
        eapply IH; eauto.
  Qed.
End Sound.

Lemma chain_edge Σ P p δ i : chain Σ P p δ ->
  may_become (cap (system_of Σ) (rhs (snd (p i)))) (lhs (snd (p (S i)))) = true.
Proof.
  intros [Long _ Links Steps]. destruct (Steps i) as [Head Reach].
  destruct (Links i) as [(_ & _ & Right & _) Sorted D], (Links (S i)) as [Next _ D'].
  eapply shaped_may_become, shaped_closed, D'; [|apply Next]. rewrite nf_redex by auto.
  destruct Next as (_ & _ & _ & f & τ & F). rewrite F in *.
  rewrite <- (apps_arguments (rhs _)), Head in Right |- *. rewrite cap_apps.
  apply shaped_apps; simpl; auto.
  pose proof (fun t => long_argument _ _ _ _ t Right) as Args. clear Right.
  revert Args Reach. unfold arguments_under. generalize (arguments (lhs (snd (p (S i))))).
  induction (arguments (rhs (snd (p i)))) as [|t ts IH]; intros [|u us] Args Reach; inv Reach;
    constructor; auto with datatypes.
  destruct (Args t) as [σ L]; [now left|].
  generalize (shaped_settle (system_of Σ) _ _
    (shaped_cap (system_of Σ) _ _ (shaped_closed _ _ _ _ L D))).
  match goal with Star : reaches _ _ _ _ |- _ => induction Star end;
    eauto using capped_is_stable, long_normal.
Qed.

(** * Components *)

Lemma has_edge_false R from to : has_edge R from to = false <->
  forall p q, In p from -> In q to -> may_become (cap R (rhs (snd p))) (lhs (snd q)) <> true.
Proof.
  unfold has_edge. rewrite <- not_true_iff_false, existsb_exists. setoid_rewrite existsb_exists.
  firstorder.
Qed.

Lemma split_up_sound Σ components : forall earlier P Ps,
  split_up (system_of Σ) components earlier P = Some Ps ->
  has_edge (system_of Σ) P earlier = false /\ (Forall (finite Σ) Ps -> finite Σ P).
Proof.
  induction components as [|ns components IH]; simpl; intros earlier P Ps.
  { destruct P; [|easy]. auto using finite_nil. }
  destruct has_edge eqn:Back; [easy|]. destruct split_up as [Qs|] eqn:Rest; intros [= <-].
  apply IH in Rest as [Later Finite]. rewrite has_edge_false in *. split.
  { intros p q [|]%(only_or_without ns); auto using in_or_app. }
  intros All p δ C.
  pose proof (fun i => only_or_without ns _ _ (chain_pairs _ _ _ _ C i)) as Either.
  pose proof (fun i => chain_edge _ _ _ _ i C) as Edge.
  destruct (classic (exists n, In (p n) (without ns P))) as [[n Left]|Never].
  - eapply Finite, chain_tail with (n := n);
      [destruct (has_edge _ _ (only _ _)); [now inv All|easy]|eauto|].
    induction 1 as [|i _ Before]; auto. destruct (Either (S i)); auto.
    destruct (Later (p i) (p (S i))); auto using in_or_app.
  - assert (Within : forall i, In (p i) (only ns P))
      by (intros i; destruct (Either i); [|destruct Never]; eauto).
    destruct (has_edge _ _ (only _ _)) eqn:Cyclic.
    + eapply (Forall_inv All), chain_tail with (n := 0); eauto.
    + now apply (proj1 (has_edge_false _ _ _) Cyclic (p 0) (p 1)).
Qed.

Definition graph (components : list (list N)) : technique :=
  Technique (fun Σ => split_up (system_of Σ) components [])
    (fun Σ P Ps Split => proj2 (split_up_sound Σ components [] P Ps Split)).
