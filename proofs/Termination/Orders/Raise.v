(* The raised form of a term. Below a head that is unusable, a term may rewrite to anything, so its
   raised form is the choice between itself and all its reducts, each raised in turn. That recursion
   ends because only terminating terms have their reducts added. *)
From Hrscert Require Export MillerReducts UsableOrder Parts.

(* A functional that looks only at smaller arguments has a fixed point. *)
Lemma fixed_point {A B} (lt : relation A) (F : (A -> B) -> A -> B) : B -> well_founded lt ->
  (forall f g a, (forall b, lt b a -> f b = g b) -> F f a = F g a) -> {f | forall a, f a = F f a}.
Proof.
  intros default Ends Local.
  exists (Fix Ends (fun _ => B) (fun a smaller => F (fun b =>
    match excluded_middle_informative (lt b a) with left L => smaller b L | _ => default end) a)).
  intros a.
  rewrite Fix_eq; intros; apply Local; intros b L; now destruct excluded_middle_informative.
Qed.

Lemma terminates_rename R Γ ξ Δ s : Forall long_rule R -> embedding Γ ξ Δ ->
  terminates (rewrites R Δ) (rename ξ s) <-> terminates (rewrites R Γ) s.
Proof.
  intros Long Emb. split.
  - apply terminates_map. intros u v. apply rewrites_rename, Emb. exact Long.
  - apply embedding_inverse in Emb as (ε & E & Undo). rewrite <- (Undo s) at 1.
    apply terminates_map. eauto using rewrites_respells.
Qed.

Section Raise.
  (* A symbol is unusable by its number. *)
  Variables (O : ordering) (R : list rule) (unusable : nat -> bool).
  Hypothesis Long : Forall long_rule R.

  Definition starts_unusable s :=
    match head_of s with Head (Fun f _) => unusable f | _ => false end.

  (* The reducts that the raised form of s offers. *)
  Definition offered Γ s :=
    if excluded_middle_informative
      (starts_unusable s = true /\ (exists σ, long Γ s σ) /\ terminates (rewrites R Γ) s)
    then miller_reducts R Γ s else [].

  Lemma offered_sound Γ s t :
    In t (offered Γ s) -> terminates (rewrites R Γ) s /\ rewrites R Γ s t.
  Proof.
    unfold offered. destruct excluded_middle_informative as [(_ & [σ L] & Ends)|]; [|easy].
    eauto using miller_reducts_sound.
  Qed.

  Lemma offered_long Γ s σ t : long Γ s σ -> In t (offered Γ s) -> long Γ t σ.
  Proof. intros L [_ Step]%offered_sound. eauto using rewrites_long. Qed.

  Lemma offered_usable Γ s : starts_unusable s = false -> offered Γ s = [].
  Proof. unfold offered. intros ->. now destruct excluded_middle_informative. Qed.

  Definition raised_before a b := part a b \/ fst a = fst b /\ In (snd a) (offered (fst b) (snd b)).

  Lemma raised_before_ends : well_founded raised_before.
  Proof.
    intros a. induction (part_ends a) as [[Γ s] _ IH]. constructor.
    intros [Δ t] [P|[E [Ends Step]%offered_sound]]; auto. simpl in *. subst Δ.
    eapply Acc_incl, part_or_reduct_ends, Ends, Step.
    intros [] [] [|[E [_ ?]%offered_sound]]; [now left|right]. simpl in *. now subst.
  Qed.

  Definition raise_once (raise : list type * term -> term) '(Γ, s) :=
    let raise_all := map (fun t => raise (Γ, t)) in
    match head_of s, infer Γ s with
    | Head h, Some (Sort ι) =>
        fold_right (choose O ι) (apps h (raise_all (arguments s))) (raise_all (offered Γ s))
    | _, _ => match s with Lam σ b => Lam σ (raise (σ :: Γ, b)) | _ => s end
    end.

  Lemma raise_exists : {raise | forall a, raise a = raise_once raise a}.
  Proof.
    apply (fixed_point raised_before); [exact (Bound 0)|exact raised_before_ends|].
    intros f g [Γ s] Same. simpl.
    assert (Body : match s with Lam σ b => Lam σ (f (σ :: Γ, b)) | _ => s end =
                   match s with Lam σ b => Lam σ (g (σ :: Γ, b)) | _ => s end).
    { destruct s; auto. f_equal. apply Same. left. constructor. }
    destruct (head_of s) as [h| |] eqn:H, (infer Γ s) as [[]|]; auto.
    f_equal; [f_equal|]; apply map_ext_in; intros t I; apply Same; [left|now right].
    rewrite <- (apps_arguments s), H. now constructor.
  Qed.

  Definition raise Γ s := proj1_sig raise_exists (Γ, s).

  Lemma raise_lam Γ σ s : raise Γ (Lam σ s) = Lam σ (raise (σ :: Γ) s).
  Proof. apply (proj2_sig raise_exists). Qed.

  Lemma raise_apps Γ (h : head) ss ι : typed Γ (apps h ss) (Sort ι) ->
    raise Γ (apps h ss) =
    fold_right (choose O ι) (apps h (map (raise Γ) ss)) (map (raise Γ) (offered Γ (apps h ss))).
  Proof.
    intros T%infer_iff. unfold raise. rewrite (proj2_sig raise_exists). simpl.
    now rewrite head_of_apps, arguments_apps, T.
  Qed.

  Lemma raise_ind (P : list type -> term -> type -> Prop) :
    (forall Γ σ s τ, P (σ :: Γ) s τ -> P Γ (Lam σ s) (σ ~> τ)) ->
    (forall Γ (h : head) ss ι, long Γ (apps h ss) (Sort ι) ->
      (forall s σ, In s ss -> typed Γ s σ -> P Γ s σ) ->
      (forall t, In t (offered Γ (apps h ss)) -> P Γ t (Sort ι)) -> P Γ (apps h ss) (Sort ι)) ->
    forall Γ s σ, long Γ s σ -> P Γ s σ.
  Proof.
    intros Abstraction Body.
    enough (All : forall a σ, long (fst a) (snd a) σ -> P (fst a) (snd a) σ)
      by (intros Γ s; apply (All (Γ, s))).
    intros a. induction (raised_before_ends a) as [[Δ u] _ IH]. simpl. intros [ι|σ τ] L.
    - destruct (normal_spine u) as (h & ss & ->); eauto using long_normal, sort_not_lam.
      apply Body; auto.
      + intros t σ I T. destruct (long_argument _ _ _ _ _ L I).
        apply (IH (Δ, t)); [left; now constructor|eauto using long_retype].
      + intros t I. apply (IH (Δ, t)); [now right|eauto using offered_long].
    - apply long_arrow in L as (b & -> & B). apply Abstraction, (IH (σ :: Δ, b)), B.
      left. constructor.
  Qed.

  Lemma raise_long : forall Γ s σ, long Γ s σ -> long Γ (raise Γ s) σ.
  Proof.
    refine (raise_ind _ _ _).
    - intros Γ σ s τ IH. now rewrite raise_lam, long_lam.
    - intros Γ h ss ι L Arguments Reducts. erewrite raise_apps by eauto.
      apply long_choices; [apply long_map_arguments; auto|]. intros ? (t & <- & I)%in_map_iff. auto.
  Qed.

  Lemma raise_body σ : forall Γ s, long Γ s σ ->
    body_of (raise Γ s) = raise (with_parameters σ Γ) (body_of s).
  Proof.
    induction σ as [ι|σ _ τ IH]; intros Γ s L.
    - now erewrite !body_of_sort by eauto using raise_long.
    - apply long_arrow in L as (b & -> & B). rewrite raise_lam. exact (IH _ _ B).
  Qed.

  Hypothesis Miller : Forall miller_rule R.

  Lemma offered_complete Γ s σ t : starts_unusable s = true -> long Γ s σ ->
    terminates (rewrites R Γ) s -> rewrites R Γ s t -> In t (offered Γ s).
  Proof.
    intros. unfold offered.
    destruct excluded_middle_informative as [|[]]; eauto using miller_reducts_complete.
  Qed.

  Lemma offered_rename Γ ξ Δ s σ : embedding Γ ξ Δ -> long Γ s σ ->
    offered Δ (rename ξ s) = map (rename ξ) (offered Γ s).
  Proof.
    intros Emb L. pose proof (long_rename _ _ _ _ _ (proj1 Emb) L) as L'.
    pose proof (terminates_rename R _ _ _ s Long Emb) as Ends. unfold offered.
    replace (starts_unusable (rename ξ s)) with (starts_unusable s)
      by (clear; induction s as [[]| |]; auto).
    destruct excluded_middle_informative as [(? & _ & ?%Ends)|No],
      excluded_middle_informative as [(? & _ & ?%Ends)|No']; auto using miller_reducts_rename.
    - destruct No'; eauto.
    - destruct No; eauto.
  Qed.

  Theorem raise_rename : forall Γ s σ, long Γ s σ -> forall ξ Δ, embedding Γ ξ Δ ->
    raise Δ (rename ξ s) = rename ξ (raise Γ s).
  Proof.
    refine (raise_ind _ _ _).
    - intros Γ σ s τ IH ξ Δ Emb. simpl. rewrite !raise_lam, IH; auto using embedding_up.
    - intros Γ h ss ι L Arguments Reducts ξ Δ Emb.
      pose proof (typed_rename _ _ _ _ _ (proj1 Emb) (long_typed _ _ _ L)) as T.
      pose proof (offered_rename _ _ _ _ _ Emb L) as Offered. rewrite rename_apps in *.
      cbn [rename] in *. erewrite !raise_apps, Offered by eauto. clear Offered.
      induction (offered Γ (apps h ss)) as [|t ts IH]; cbn [map fold_right].
      + rewrite rename_apps, !map_map. f_equal. apply map_ext_in. intros s I.
        destruct (long_argument _ _ _ _ _ L I). eauto.
      + rewrite IH, Reducts; auto with datatypes.
  Qed.
End Raise.
