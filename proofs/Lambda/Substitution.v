(* The algebra of renaming, substitution, spines and contexts. *)
From Coq Require Export Arith Bool Lia.
From Hrscert Require Export Definitions.

Ltac inv H := inversion H; subst; clear H.
Ltac heads h := destruct h as [? ?|?|[|?]].

Lemma rename_ext s : forall ξ ζ, (forall i, ξ i = ζ i) -> rename ξ s = rename ζ s.
Proof.
  induction s as [[]| |]; intros ξ ζ H; simpl; f_equal; auto.
  apply IHs. intros []; simpl; auto.
Qed.

Lemma subst_ext s : forall δ ε, (forall h, δ h = ε h) -> subst δ s = subst ε s.
Proof.
  induction s; intros δ ε H; simpl; auto; f_equal; auto.
  apply IHs. intros h; heads h; simpl; congruence.
Qed.

Lemma rename_as_subst s : forall ξ, rename ξ s = subst (fun h => rename_head ξ h) s.
Proof.
  induction s; intros; simpl; f_equal; auto.
  rewrite IHs. apply subst_ext. intros h; heads h; auto.
Qed.

Lemma subst_rename s : forall δ ξ, subst δ (rename ξ s) = subst (fun h => δ (rename_head ξ h)) s.
Proof.
  induction s; intros; simpl; f_equal; auto.
  rewrite IHs. apply subst_ext. intros h; heads h; auto.
Qed.

Lemma rename_rename s ξ ζ : rename ξ (rename ζ s) = rename (fun i => ξ (ζ i)) s.
Proof. rewrite rename_as_subst, subst_rename, rename_as_subst. apply subst_ext. now intros []. Qed.

Lemma rename_shift s ξ : rename (rename_up ξ) (shift s) = shift (rename ξ s).
Proof. now rewrite !rename_rename. Qed.

Lemma rename_subst s : forall δ ξ, rename ξ (subst δ s) = subst (fun h => rename ξ (δ h)) s.
Proof.
  induction s; intros; simpl; f_equal; auto.
  rewrite IHs. apply subst_ext. intros h; heads h; simpl; auto using rename_shift.
Qed.

Lemma bind_shift s t δ : subst (bind t δ) (shift s) = subst δ s.
Proof. rewrite subst_rename. apply subst_ext. now intros []. Qed.

Lemma up_shift s δ : subst (up δ) (shift s) = shift (subst δ s).
Proof. unfold up. now rewrite bind_shift, rename_subst. Qed.

Lemma subst_subst s : forall δ ε, subst δ (subst ε s) = subst (fun h => subst δ (ε h)) s.
Proof.
  induction s; intros; simpl; f_equal; auto.
  rewrite IHs. apply subst_ext. intros h; heads h; simpl; auto using up_shift.
Qed.

Lemma subst_id s : forall δ, (forall h, δ h = Head h) -> subst δ s = s.
Proof.
  induction s; intros δ H; simpl; auto; f_equal; auto.
  apply IHs. intros h; heads h; simpl; now rewrite ?H.
Qed.

Lemma bind_up s t δ : subst (bind t Head) (subst (up δ) s) = subst (bind t δ) s.
Proof.
  rewrite subst_subst. apply subst_ext.
  intros h; heads h; simpl; rewrite ?bind_shift, ?subst_id; auto.
Qed.

Lemma subst_bind s t δ :
  subst δ (subst (bind t Head) s) = subst (bind (subst δ t) Head) (subst (up δ) s).
Proof. rewrite bind_up, subst_subst. apply subst_ext. intros h; heads h; auto. Qed.

Lemma subst_fv s : forall δ ε,
  (forall h, incl (fv (Head h)) (fv s) -> δ h = ε h) -> subst δ s = subst ε s.
Proof.
  induction s; intros δ ε H; simpl.
  - apply H, incl_refl.
  - f_equal. apply IHs. intros h; heads h; simpl; intros; auto; f_equal; now apply H.
  - f_equal; [apply IHs1|apply IHs2]; intros; apply H; [apply incl_appl|apply incl_appr]; auto.
Qed.

Lemma instance_ext s γ γ' : (forall x, In x (fv s) -> γ x = γ' x) -> instance s γ = instance s γ'.
Proof. intros H. apply subst_fv. intros [] I; simpl in *; auto. rewrite H; auto with datatypes. Qed.

Lemma is_lam_rename ξ s : is_lam (rename ξ s) = is_lam s.
Proof. now destruct s. Qed.

(** * Spines *)

Lemma apps_snoc s ts t : apps s (ts ++ [t]) = App (apps s ts) t.
Proof. apply fold_left_app. Qed.

Lemma subst_apps δ ts : forall s, subst δ (apps s ts) = apps (subst δ s) (map (subst δ) ts).
Proof. induction ts; intros; [reflexivity|apply IHts]. Qed.

Lemma apps_arguments s : apps (head_of s) (arguments s) = s.
Proof. induction s; simpl; auto. rewrite apps_snoc. congruence. Qed.

Lemma head_of_apps ts : forall s, head_of (apps s ts) = head_of s.
Proof. induction ts; intros; simpl; auto. now rewrite IHts. Qed.

Lemma head_not_lam s h : head_of s = Head h -> is_lam s = false.
Proof. now destruct s. Qed.

Lemma fv_apps ts : forall s, fv (apps s ts) = fv s ++ flat_map fv ts.
Proof. induction ts; intros; simpl; [|rewrite IHts]; simpl; now rewrite ?app_nil_r, ?app_assoc. Qed.

(** * Contexts *)

Fixpoint compose C D :=
  match C with
  | Hole => D
  | InLam σ C => InLam σ (compose C D)
  | InLeft C t => InLeft (compose C D) t
  | InRight s C => InRight s (compose C D)
  end.

Lemma plug_compose C D u : plug (compose C D) u = plug C (plug D u).
Proof. induction C; simpl; congruence. Qed.

Lemma binders_compose C D : forall Γ, binders (compose C D) Γ = binders D (binders C Γ).
Proof. induction C; simpl; auto. Qed.

Fixpoint subst_context δ C :=
  match C with
  | Hole => Hole
  | InLam σ C => InLam σ (subst_context (up δ) C)
  | InLeft C t => InLeft (subst_context δ C) (subst δ t)
  | InRight s C => InRight (subst δ s) (subst_context δ C)
  end.

(* What δ has become when it reaches the hole. *)
Fixpoint at_hole C δ :=
  match C with
  | Hole => δ | InLam _ C => at_hole C (up δ) | InLeft C _ | InRight _ C => at_hole C δ
  end.

Lemma subst_plug C u : forall δ,
  subst δ (plug C u) = plug (subst_context δ C) (subst (at_hole C δ) u).
Proof. induction C; intros; simpl; f_equal; auto. Qed.

Lemma binders_subst C : forall δ Γ, binders (subst_context δ C) Γ = binders C Γ.
Proof. induction C; simpl; auto. Qed.

Definition keeps_symbols (δ : head -> term) := forall f σ, δ (Fun f σ) = Fun f σ.

Lemma at_hole_symbols C : forall δ, keeps_symbols δ -> keeps_symbols (at_hole C δ).
Proof. induction C; simpl; auto. intros δ H. apply IHC. intros f τ. simpl. now rewrite H. Qed.
