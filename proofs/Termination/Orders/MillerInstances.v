(* Instances of βη-long sides, by the structure of the side. The instance of a pattern occurrence
   Z x̄ is the body of γ(Z) under an injective renaming, so a Miller pattern determines γ. *)
From Coq Require Export ClassicalEpsilon.
From Hrscert Require Export Rewriting Patterns Computable.

(** * Injective renamings *)

Definition embedding Γ ξ Δ := renaming Γ ξ Δ /\ forall i j, ξ i = ξ j -> i = j.

Lemma embedding_up Γ ξ Δ σ : embedding Γ ξ Δ -> embedding (σ :: Γ) (rename_up ξ) (σ :: Δ).
Proof. intros [Ren Inj]. split; auto. intros [|i] [|j] [=]; auto. Qed.

Lemma embedding_add Δ Γ : embedding Γ (Nat.add (length Δ)) (Δ ++ Γ).
Proof. split; [intros h; apply head_type_lift|lia]. Qed.

(* An index that ξ does not reach goes to any free variable of its type. *)
Lemma embedding_inverse Γ ξ Δ :
  embedding Γ ξ Δ -> exists ε, respells Δ ε Γ /\ forall s, subst ε (rename ξ s) = s.
Proof.
  intros [Ren Inj].
  destruct (choice (fun j k => (forall i, ξ i = j -> k = Bound i) /\
    forall σ, nth_error Δ j = Some σ -> head_type Γ k = Some σ)) as [back Back].
  { intros j. destruct (classic (exists i, ξ i = j)) as [[i <-]|Missed].
    - exists (Bound i). split; [now intros ? ->%Inj|]. now rewrite <- Ren.
    - exists (Free (Var 0 (nth j Δ (Sort 0)))). split; [intros i ?; destruct Missed; eauto|].
      intros σ E. simpl. f_equal. now apply nth_error_nth. }
  exists (fun h => Head match h with Bound j => back j | _ => h end). repeat split; eauto.
  - intros [] τ T; constructor; auto. now apply Back.
  - intros s. rewrite subst_rename. apply subst_id. intros []; simpl; auto. f_equal. now apply Back.
Qed.

Lemma embedding_injective Γ ξ Δ s t : embedding Γ ξ Δ -> rename ξ s = rename ξ t -> s = t.
Proof. intros (ε & _ & Undo)%embedding_inverse E. now rewrite <- (Undo s), E. Qed.

(** * A βη-long term is λx̄.b *)

Definition with_parameters σ Γ := rev_append (argument_types σ) Γ.
Fixpoint body_of s := match s with Lam _ s => body_of s | _ => s end.

Lemma long_arrow Γ s σ τ : long Γ s (σ ~> τ) -> exists b, s = Lam σ b /\ long (σ :: Γ) b τ.
Proof.
  intros L. destruct (eta_long_arrow _ _ _ _ (proj1 L)) as (b & -> & _).
  rewrite long_lam in L. eauto.
Qed.

Lemma body_of_sort Γ s ι : long Γ s (Sort ι) -> body_of s = s.
Proof. intros N%long_typed%sort_not_lam. now destruct s. Qed.

Lemma long_body σ : forall Γ s, long Γ s σ ->
  long (with_parameters σ Γ) (body_of s) (Sort (result_sort σ)) /\
  lams (argument_types σ) (body_of s) = s.
Proof.
  induction σ as [ι|σ _ τ IH]; intros Γ s L; [now rewrite (body_of_sort _ _ _ L)|].
  apply long_arrow in L as (b & -> & [B E]%IH). simpl. now rewrite E.
Qed.

Lemma nf_apps_variables Θ ι xs : NoDup xs -> forall σ Γ ξ,
  takes Θ σ (map (fun i => Head (Bound i)) xs) (Sort ι) ->
  embedding Γ ξ Θ -> (forall i, ~ In (ξ i) xs) ->
  exists ζ, embedding (with_parameters σ Γ) ζ Θ /\ forall s, long Γ s σ ->
    nf Θ (apps (rename ξ s) (map (fun i => Head (Bound i)) xs)) = rename ζ (body_of s).
Proof.
  induction 1 as [|x xs New _ IH]; simpl; intros σ Γ ξ Takes [Ren Inj] Avoids.
  - inv Takes. exists ξ. split; [easy|]. intros s L. rewrite (body_of_sort _ _ _ L).
    eauto using nf_of_long, long_rename.
  - inversion Takes as [|τ υ ? ? ? X Rest]; subst.
    set (ξ' i := match i with 0 => x | S i => ξ i end).
    destruct (IH υ (τ :: Γ) ξ') as (ζ & Emb & E); auto.
    + split; [intros h; heads h; auto; [now inv X|apply (Ren (Bound _))]|].
      intros [|i] [|j] Same; auto; edestruct Avoids; eauto.
    + intros [|i] I; auto. eapply Avoids; eauto.
    + exists ζ. split; [exact Emb|]. intros s L.
      assert (T : typed Θ (rename ξ s) (τ ~> υ)) by eauto using typed_rename.
      apply long_arrow in L as (b & -> & B). cbn [body_of]. rewrite <- E by auto.
      eapply nf_beta; [eauto using takes_typed|]. apply star_applied, rt_step, at_root.
      replace (rename ξ' b) with (subst (bind (Bound x) Head) (rename (rename_up ξ) b));
        [constructor|].
      rewrite subst_rename, rename_as_subst. apply subst_ext. now intros h; heads h.
Qed.

(** * Instances under the binders of a side *)

Definition assignment := var -> term.
Definition assigns Γ (γ : assignment) := forall x, long Γ (γ x) (var_type x).

Definition lifted (γ : assignment) d h : term :=
  match h with Free x => rename (Nat.add d) (γ x) | _ => h end.

(* sγ↕, where s stands under the binders Δ of its side, and the redex under Γ. *)
Definition filled Γ γ Δ s := nf (Δ ++ Γ) (subst (lifted γ (length Δ)) s).

Definition assignment_of Γ (δ : head -> term) : assignment := fun x => nf Γ (δ (Free x)).

Lemma assigns_of Γ δ : substitutes [] δ Γ -> assigns Γ (assignment_of Γ δ).
Proof. intros [M _] x. now apply nf_long, M. Qed.

Section Filled.
  Variables (Γ : list type) (γ : assignment).
  Hypothesis Assigns : assigns Γ γ.

  Lemma substitutes_lifted Δ : substitutes Δ (lifted γ (length Δ)) (Δ ++ Γ).
  Proof.
    split; [|easy]. intros [|x|] τ T; try (constructor; now apply head_type_weaken).
    inv T. eapply typed_rename, long_typed, Assigns. apply embedding_add.
  Qed.

  Lemma typed_lifted Δ s σ : typed Δ s σ -> typed (Δ ++ Γ) (subst (lifted γ (length Δ)) s) σ.
  Proof. apply substitutes_typed, substitutes_lifted. Qed.

  Lemma filled_long Δ s σ : typed Δ s σ -> long (Δ ++ Γ) (filled Γ γ Δ s) σ.
  Proof. intros. now apply nf_long, typed_lifted. Qed.

  Lemma filled_lam Δ σ s τ :
    typed (σ :: Δ) s τ -> filled Γ γ Δ (Lam σ s) = Lam σ (filled Γ γ (σ :: Δ) s).
  Proof.
    intros T%typed_lifted. unfold filled. cbn [subst].
    rewrite (subst_ext _ _ (lifted γ (length (σ :: Δ)))); [eapply nf_lam, T|].
    intros h; heads h; simpl; auto. apply rename_rename.
  Qed.

  Lemma filled_rigid Δ (h : head) ss ι : typed Δ (apps h ss) (Sort ι) -> fv h = [] ->
    filled Γ γ Δ (apps h ss) = apps h (map (filled Γ γ Δ) ss).
  Proof.
    intros T%typed_lifted Rigid. unfold filled. rewrite subst_apps in *.
    destruct h; try easy; simpl in *; now rewrite (nf_apps _ _ _ _ T), map_map.
  Qed.
End Filled.

Lemma nf_as_filled Γ δ s σ : substitutes [] δ Γ -> typed [] s σ ->
  nf Γ (subst δ s) = filled Γ (assignment_of Γ δ) [] s.
Proof.
  intros D T. pose proof (substitutes_lifted _ _ (assigns_of _ _ D) []) as [M _].
  destruct D as [D K]. apply (nf_subst_ext [] s s σ); auto.
  intros h τ H. heads h; try easy; simpl; [now rewrite K|].
  rewrite rename_as_subst, (subst_id (assignment_of _ _ _)) by now intros [].
  symmetry. eapply nf_nf, D, H.
Qed.

Lemma filled_pattern Γ Δ x ss ι : typed Δ (apps (Free x) ss) (Sort ι) -> are_distinct ss = true ->
  exists ζ, embedding (with_parameters (var_type x) Γ) ζ (Δ ++ Γ) /\
    forall γ, assigns Γ γ -> filled Γ γ Δ (apps (Free x) ss) = rename ζ (body_of (γ x)).
Proof.
  unfold are_distinct. destruct indices_of as [xs|] eqn:Indices; [|easy]. intros T _.
  apply indices_of_sound in Indices as [Distinct Etas].
  set (ys := map (fun i => Head (Bound i)) xs).
  assert (Eta : star eta (apps (Free x) ss) (apps (Free x) ys)).
  { apply star_apps; auto. clear - Etas. induction Etas; constructor; auto. }
  pose proof (typed_star_eta _ _ _ _ Eta T) as Short.
  destruct (nf_apps_variables (Δ ++ Γ) ι xs Distinct (var_type x) Γ (Nat.add (length Δ)))
    as (ζ & Emb & E); auto using embedding_add.
  - apply (typed_weaken _ Γ), typed_apps in Short as (σ & X & Takes).
    now rewrite (typed_unique _ _ (var_type x) σ (typed_head _ (Free x) _ eq_refl) X).
  - intros i I. destruct (typed_argument _ _ _ _ (Bound (length Δ + i)) Short) as [σ X].
    + now apply (in_map (fun i => Head (Bound i))).
    + apply infer_iff in X. simpl in X. now rewrite (proj2 (nth_error_None _ _)) in X by lia.
  - exists ζ. split; auto. intros γ A. rewrite <- E by apply A.
    destruct (substitutes_lifted _ _ A Δ) as [M _]. unfold filled.
    rewrite (nf_subst_ext _ _ _ _ _ _ _ T Short M M) by eauto using nf_eta.
    unfold ys. now rewrite subst_apps, map_map.
Qed.

(** * Matching *)

Definition miller s := forall x ss, occurs x ss s -> are_distinct ss = true.

Lemma is_miller_sound s : is_miller s = true -> miller s.
Proof. intros M x ss. apply (all_occurrences_sound _ _ _ _ M). Qed.

Lemma miller_argument s ss t : miller (apps s ss) -> In t ss -> miller t.
Proof. intros M I x us O. eapply M, occurs_argument; eauto. Qed.

Lemma free_or_rigid (h : head) : (exists x, h = Free x) \/ fv h = [].
Proof. destruct h; eauto. Qed.

Lemma fv_eta s t : star eta s t -> fv s = fv t.
Proof.
  assert (Ren : forall s ξ, fv (rename ξ s) = fv s).
  { clear. induction s as [[]| |]; intros; simpl; congruence. }
  induction 1 as [s t E| |]; try congruence.
  induction E as [? ? []| | |]; simpl; rewrite ?Ren, ?app_nil_r; congruence.
Qed.

Lemma fv_pattern x ss : are_distinct ss = true -> fv (apps (Free x) ss) = [x].
Proof.
  unfold are_distinct. destruct indices_of as [xs|] eqn:Indices; [|easy]. intros _.
  apply indices_of_sound in Indices as [_ Etas]. apply fv_variable, Forall_forall.
  induction Etas as [|s i ? ? E%fv_eta]; auto.
Qed.

Theorem miller_matching Γ γ γ' : assigns Γ γ -> assigns Γ γ' -> forall Δ s σ, long Δ s σ ->
  miller s -> filled Γ γ Δ s = filled Γ γ' Δ s -> forall x, In x (fv s) -> γ x = γ' x.
Proof.
  intros A A'. refine (long_ind _ _ _).
  - intros Δ σ s τ L IH M. erewrite !filled_lam by eauto. intros [= E]. now apply IH.
  - intros Δ h ss ι T IH M. destruct (free_or_rigid h) as [[y ->]|Rigid].
    + pose proof (M _ _ (occurs_head y ss)) as Distinct.
      destruct (filled_pattern Γ _ _ _ _ T Distinct) as (ζ & Emb & E).
      rewrite !E, fv_pattern by auto. intros Same%(embedding_injective _ _ _ _ _ Emb) x [<-|[]].
      destruct (long_body _ _ _ (A y)) as [_ <-]. rewrite Same. eapply long_body, A'.
    + erewrite !filled_rigid, fv_apps, Rigid by eauto.
      intros [_ Same]%apps_injective x (s & I & X)%in_flat_map.
      destruct (IH s I) as (σ & _ & Match).
      apply Match; eauto using miller_argument. now apply (proj1 map_ext_in_iff Same).
Qed.
