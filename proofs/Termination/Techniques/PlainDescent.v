(* The relation `plain`. A step in a subterm, or in a term of which that is a renaming, is a step of
   the whole term. So steps and descents, in any mixture, come to an end on terminating terms. *)
From Hrscert Require Export Descent OpenBodies Parts.

(** * The test *)

Definition rigid (_ : list type) h (_ : term) :=
  match h with Head (Free _) => false | _ => true end.

(* The loose indices, from left to right. *)
Fixpoint loose depth s :=
  match s with
  | Head (Bound i) => if depth <=? i then [i - depth] else []
  | Head _ => []
  | Lam _ s => loose (S depth) s
  | App s t => loose depth s ++ loose depth t
  end.

(* Renames from Δ to Γ by a table. A variable that it lacks does not occur, so any head will do. *)
Definition by_table Δ Γ (table : list (nat * nat)) h : term :=
  match h, head_type Δ h with
  | Bound i, Some σ =>
      match find (fun entry => fst entry =? i) table with
      | Some (_, j) => if typedb Γ (Bound j) σ then Bound j else Fun 0 σ
      | None => Fun 0 σ
      end
  | _, _ => h
  end.

Definition is_renamed (b c : open_term) :=
  let table := combine (loose 0 (snd b)) (loose 0 (snd c)) in
  same (subst (by_table (fst b) (fst c) table) (snd b)) (snd c).

Definition plainly_descends s t := existsb (is_renamed (opened [] t)) (proper_bodies rigid [] s).

(** * The order *)

Inductive piece : relation open_term :=
| piece_part x y : part x y -> piece x y
| piece_respelled Δ δ Γ s : respells Δ δ Γ -> piece (Δ, s) (Γ, subst δ s).
Notation inside := (clos_refl_trans open_term piece).

Fixpoint size s :=
  match s with Head _ => 1 | Lam _ s => S (size s) | App s t => size s + size t end.

Definition properly_inside x y := inside x y /\ size (snd x) < size (snd y).
Definition plainly_smaller Σ x y := reduct (system_of Σ) x y \/ properly_inside x y.

Lemma size_positive s : 0 < size s.
Proof. induction s; simpl; lia. Qed.

Lemma size_argument u ss s : In s ss -> size s < size (apps u ss).
Proof.
  induction ss as [|t ss IH] using rev_ind; [easy|]. rewrite apps_snoc. simpl.
  generalize (size_positive (apps u ss)). intros ? [?%IH|[<-|[]]]%in_app_or; lia.
Qed.

Lemma size_subst s : forall δ, size s <= size (subst δ s).
Proof. induction s; intros; simpl; auto using size_positive, Nat.add_le_mono with arith. Qed.

Lemma inside_size x y : inside x y -> size (snd x) <= size (snd y).
Proof.
  induction 1 as [? ? [? ? []|]| |]; simpl; auto using size_subst, Nat.lt_le_incl, size_argument.
  lia.
Qed.

Lemma inside_reduct R x y : Forall long_rule R -> inside x y ->
  forall x', reduct R x' x -> exists y', reduct R y' y /\ inside x' y'.
Proof.
  intros Long. induction 1 as [x y Part| |x y z _ IH _ IH']; intros x'; eauto.
  - intros Step. destruct Part as [x y Part|Δ δ Γ s D].
    + destruct (part_commutes R _ _ Part _ Step). eauto using piece_part.
    + inversion Step as [? ? t]. subst. exists (Γ, subst δ t).
      split; eauto using reduct_step, rewrites_respells, piece_respelled.
  - intros (y' & (z' & ? & ?)%IH' & ?)%IH. eauto using rt_trans.
Qed.

Lemma plainly_smaller_acc Σ Γ s : Forall long_rule (system_of Σ) ->
  terminates (rewrites (system_of Σ) Γ) s -> forall x, inside x (Γ, s) -> Acc (plainly_smaller Σ) x.
Proof.
  intros Long. induction 1 as [s _ IHs]. intros x.
  induction x as [x IHx] using (induction_ltof1 _ (fun x : open_term => size (snd x))).
  intros Inside. constructor. intros y [Step|[]]; [|eauto using rt_trans].
  destruct (inside_reduct _ _ _ Long Inside _ Step) as (? & Top & ?). inv Top. eauto.
Qed.

Lemma opened_inside s : forall Γ, inside (opened Γ s) (Γ, s).
Proof. induction s; simpl; eauto using rt_trans, piece_part, part_body. Qed.

Lemma opened_reduct R Γ s t : Forall long_rule R -> rewrites R Γ s t ->
  forall σ, long Γ s σ -> reduct R (opened Γ t) (opened Γ s).
Proof.
  intros Long Step σ L. revert Γ s σ L t Step. refine (long_ind _ _ _).
  - intros Γ σ s τ _ IH ? (t & -> & ?)%rewrites_lam_inv; auto. now apply IH.
  - intros Γ h ss ι T Args t Step. rewrite opened_apps.
    assert (L : long Γ (apps h ss) (Sort ι)) by (apply long_apps; firstorder).
    apply (rewrites_long _ Long _ _ _ Step), long_typed, sort_not_lam in L. now destruct t.
Qed.

(** * Instances *)

Section Instance.
  Variable δ : head -> term.
  Hypothesis Closed : substitutes [] δ [].

  (* δ under any binders. *)
  Let ε h := match h with Bound _ => Head h | _ => δ h end.
  Let instance (x : open_term) : open_term := (fst x, nf (fst x) (subst ε (snd x))).

  Lemma under_binders Γ : substitutes Γ ε Γ.
  Proof.
    split; [|apply Closed]. intros [] τ T; simpl; auto; now apply (typed_weaken []), Closed.
  Qed.

  Lemma up_under_binders s : subst (up ε) s = subst ε s.
  Proof.
    apply subst_ext. intros h; heads h; auto; simpl; eapply rename_closed; now apply Closed.
  Qed.

  Lemma instance_lam Γ σ s τ : typed (σ :: Γ) s τ ->
    nf Γ (subst ε (Lam σ s)) = Lam σ (nf (σ :: Γ) (subst ε s)).
  Proof.
    intros T. simpl. rewrite up_under_binders. eauto using nf_lam, substitutes_typed, under_binders.
  Qed.

  Lemma opened_instance Γ s σ : long Γ s σ -> opened Γ (nf Γ (subst ε s)) = instance (opened Γ s).
  Proof.
    revert Γ s σ. refine (long_ind _ _ _).
    - intros Γ σ s τ L IH. erewrite instance_lam by eauto. exact IH.
    - intros Γ h ss ι T _. rewrite opened_apps. unfold instance. simpl.
      apply (substitutes_typed _ _ _ _ _ (under_binders Γ)), nf_typed, sort_not_lam in T.
      now destruct nf.
  Qed.

  Lemma proper_body_instance Γ s σ : long Γ s σ -> forall c, In c (proper_bodies rigid Γ s) ->
    properly_inside (instance c) (instance (opened Γ s)).
  Proof.
    revert Γ s σ. refine (long_ind _ _ _); [auto|].
    intros Γ h ss ι T IH c (s & I & Rigid & C)%proper_bodies_apps.
    destruct (IH s I) as (σ & L & IHs). rewrite opened_apps.
    assert (Within : inside (instance c) (Γ, nf Γ (subst ε s))).
    { eapply rt_trans, opened_inside. erewrite opened_instance by eauto.
      destruct C as [<-|[]%IHs]; auto. }
    assert (Kept : ε h = h) by (destruct h; [apply Closed|easy..]).
    apply (substitutes_typed _ _ _ _ _ (under_binders Γ)) in T. unfold instance at 2. cbn [fst snd].
    rewrite subst_apps in *. cbn [subst] in *. rewrite Kept in *. rewrite (nf_apps _ _ _ _ T).
    apply (in_map (subst ε)), (in_map (nf Γ)) in I.
    split; [eauto using rt_trans, piece_part, part_argument|].
    eapply Nat.le_lt_trans, size_argument, I. apply (inside_size _ _ Within).
  Qed.

  Lemma by_table_respells Δ Γ table : respells Δ (by_table Δ Γ table) Γ.
  Proof.
    split; [split; [|easy]|].
    - intros [| |i] τ T; [now constructor..|]. unfold by_table. rewrite T.
      destruct find as [[_ j]|]; auto.
      destruct typedb eqn:B; auto using typedb_sound.
    - intros [| |i]; simpl; eauto. destruct nth_error; eauto. destruct find as [[_ j]|]; eauto.
      destruct typedb; eauto.
  Qed.

  Lemma renamed_instance b c σ :
    typed (fst b) (snd b) σ -> is_renamed b c = true -> piece (instance b) (instance c).
  Proof.
    destruct b as [Δ b], c as [Γ c]. unfold is_renamed, instance. cbn [fst snd].
    generalize (combine (loose 0 b) (loose 0 c)). intros table T <-%same_iff.
    pose proof (by_table_respells Δ Γ table) as Respells.
    replace (subst ε (subst _ b)) with (subst (by_table Δ Γ table) (subst ε b)).
    - erewrite (nf_respells Δ _ Γ) by eauto using substitutes_typed, under_binders.
      now apply piece_respelled.
    - rewrite !subst_subst. apply subst_ext. intros [| |i].
      1, 2: simpl; eapply subst_closed; [now apply Closed|now intros h; heads h].
      simpl. destruct nth_error; auto. destruct find as [[_ j]|]; [destruct typedb|]; simpl; auto;
        now rewrite (proj2 Closed).
  Qed.

  Lemma plainly_descends_sound s t σ τ : long [] s σ -> long [] t τ ->
    plainly_descends s t = true ->
    properly_inside (opened [] (nf [] (subst δ t))) (opened [] (nf [] (subst δ s))).
  Proof.
    intros S T (c & [Inside Smaller]%(proper_body_instance _ _ _ S) & Renamed)%existsb_exists.
    rewrite (subst_typed_ext [] s σ) with (ε := ε), (subst_typed_ext [] t τ) with (ε := ε)
      by (auto; now intros h; heads h).
    erewrite !opened_instance by eauto. destruct (opened_sorted _ _ _ T) as [υ B].
    apply (renamed_instance _ _ _ B), rt_step in Renamed. split; [eauto using rt_trans|].
    apply inside_size in Renamed. lia.
  Qed.
End Instance.

Definition by_plain : descent.
Proof.
  apply (Descent (fun _ => plainly_descends) open_term (fun s => opened [] (nf [] s))
    plainly_smaller).
  - abstract eauto using plainly_smaller_acc, hrs_computable_terminates, opened_inside.
  - abstract (intros Σ s t σ Long L%nf_long _ Reach; induction Reach;
      eauto using rt_trans, star_rewrites_long; apply rt_step; left; eauto using opened_reduct).
  - abstract (intros; apply t_step; right; eauto using plainly_descends_sound).
Defined.
