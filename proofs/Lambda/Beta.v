(* β-reduction is confluent, by complete developments. Types play no part. *)
From Coq Require Export Morphisms Setoid.
From Hrscert Require Export Substitution.

#[export] Hint Constructors anywhere beta_root : core.
#[export] Hint Resolve rt_refl rt_step : core.

Lemma star_map (r r' : relation term) f :
  (forall s t, r s t -> r' (f s) (f t)) -> forall s t, star r s t -> star r' (f s) (f t).
Proof. induction 2; eauto using rt_trans. Qed.

Lemma star_lam r σ s t : star (anywhere r) s t -> star (anywhere r) (Lam σ s) (Lam σ t).
Proof. apply star_map; auto. Qed.

Lemma star_app r s s' t t' :
  star (anywhere r) s s' -> star (anywhere r) t t' -> star (anywhere r) (App s t) (App s' t').
Proof.
  intros. apply rt_trans with (App s' t).
  - apply (star_map (anywhere r) _ (fun s => App s t)); auto.
  - apply (star_map (anywhere r)); auto.
Qed.

Lemma star_apps r ss ts : Forall2 (star (anywhere r)) ss ts ->
  forall s t, star (anywhere r) s t -> star (anywhere r) (apps s ss) (apps t ts).
Proof. induction 1; simpl; auto using star_app. Qed.

Lemma anywhere_plug r C s t : anywhere r s t -> anywhere r (plug C s) (plug C t).
Proof. induction C; simpl; auto. Qed.

Lemma star_plug C s t : star beta s t -> star beta (plug C s) (plug C t).
Proof. apply star_map, anywhere_plug. Qed.

Lemma beta_subst s t : beta s t -> forall δ, beta (subst δ s) (subst δ t).
Proof. induction 1 as [? ? []| | |]; intros; simpl; auto. rewrite subst_bind. auto. Qed.

Lemma star_subst δ s t : star beta s t -> star beta (subst δ s) (subst δ t).
Proof. apply star_map. auto using beta_subst. Qed.

Lemma star_rename ξ s t : star beta s t -> star beta (rename ξ s) (rename ξ t).
Proof. rewrite !rename_as_subst. apply star_subst. Qed.

Lemma star_head s t h : star beta s t -> head_of s = Head h -> head_of t = Head h.
Proof. induction 1 as [s t H| |]; auto. induction H as [? ? []| | |]; simpl; auto; easy. Qed.

(** * Normal forms *)

Fixpoint normalb s :=
  match s with
  | Head _ => true
  | Lam _ s => normalb s
  | App s t => negb (is_lam s) && normalb s && normalb t
  end.

Lemma normal_head h : normal (Head h).
Proof. intros t H. inv H. inv H0. Qed.

Lemma normal_lam σ s : normal (Lam σ s) <-> normal s.
Proof. split; intros N t H; [eapply N; eauto|]. inv H; [inv H0|eapply N; eauto]. Qed.

Lemma normal_app s t : normal (App s t) <-> is_lam s = false /\ normal s /\ normal t.
Proof.
  split.
  - intros N. repeat split; try (intros u H; eapply N; solve [eauto]).
    destruct s; auto. edestruct N; eauto.
  - intros (L & Ns & Nt) u H. inv H; [now inv H0|eapply Ns|eapply Nt]; eauto.
Qed.
#[export] Hint Resolve normal_head : core.

Lemma normalb_iff s : normalb s = true <-> normal s.
Proof.
  induction s; simpl; rewrite ?normal_lam, ?normal_app, ?andb_true_iff, ?negb_true_iff; intuition.
Qed.

Lemma normal_rename s : forall ξ, normal (rename ξ s) <-> normal s.
Proof.
  induction s; intros; simpl; rewrite ?normal_lam, ?normal_app, ?is_lam_rename, ?IHs1, ?IHs2;
    auto; split; auto.
Qed.

Lemma normal_apps ts : forall s, is_lam s = false ->
  normal (apps s ts) <-> normal s /\ Forall normal ts.
Proof.
  induction ts; intros; simpl; [intuition|]. rewrite IHts, normal_app, Forall_cons_iff; tauto.
Qed.

(* The induction of the paper's proofs. *)
Lemma normal_ind (P : term -> Prop) :
  (forall σ s, normal s -> P s -> P (Lam σ s)) ->
  (forall (h : head) ss, (forall s, In s ss -> normal s /\ P s) -> P (apps h ss)) ->
  forall s, normal s -> P s.
Proof.
  intros HL HA.
  enough (H : forall s, normal s -> P s /\ (is_lam s = false ->
    forall ss, (forall s, In s ss -> normal s /\ P s) -> P (apps s ss))) by apply H.
  induction s; rewrite ?normal_lam, ?normal_app; intros N.
  - split; auto. now apply (HA h []).
  - split; [apply HL; tauto|easy].
  - assert (H : forall ss, (forall s, In s ss -> normal s /\ P s) -> P (apps s1 (s2 :: ss))).
    { intros. apply IHs1; try tauto. intros s [<-|]; auto; tauto. }
    split; auto. now apply (H []).
Qed.

Lemma normal_star s t : star beta s t -> normal s -> t = s.
Proof. intros H N. apply clos_rt_rt1n in H. destruct H; auto. edestruct N; eauto. Qed.

Lemma normal_plug C u : normal (plug C u) -> normal u.
Proof. intros N t H. eapply N, anywhere_plug, H. Qed.

(** * Confluence *)

Inductive parallel : relation term :=
| parallel_head h : parallel (Head h) (Head h)
| parallel_lam σ s s' : parallel s s' -> parallel (Lam σ s) (Lam σ s')
| parallel_app s s' t t' : parallel s s' -> parallel t t' -> parallel (App s t) (App s' t')
| parallel_beta σ s s' t t' :
    parallel s s' -> parallel t t' -> parallel (App (Lam σ s) t) (subst (bind t' Head) s').
#[local] Hint Constructors parallel : core.

Fixpoint develop s :=
  match s with
  | Head _ => s
  | Lam σ s => Lam σ (develop s)
  | App (Lam _ s) t => subst (bind (develop t) Head) (develop s)
  | App s t => App (develop s) (develop t)
  end.

Lemma parallel_refl s : parallel s s.
Proof. induction s; auto. Qed.
#[local] Hint Resolve parallel_refl : core.

Lemma parallel_star s t : parallel s t -> star beta s t.
Proof.
  induction 1; auto using star_lam, star_app.
  apply rt_trans with (App (Lam σ s') t'); auto using star_lam, star_app.
Qed.

Lemma parallel_shift s t : parallel s t -> parallel (shift s) (shift t).
Proof.
  intros H. rewrite !rename_as_subst. generalize (fun h => Head (rename_head S h)).
  induction H; intros; simpl; auto. rewrite subst_bind. auto.
Qed.

Lemma parallel_subst s t : parallel s t ->
  forall δ ε, (forall h, parallel (δ h) (ε h)) -> parallel (subst δ s) (subst ε t).
Proof.
  assert (U : forall δ ε, (forall h, parallel (δ h) (ε h)) -> forall h, parallel (up δ h) (up ε h)).
  { intros δ ε H h; heads h; simpl; auto using parallel_shift. }
  induction 1; intros; simpl; auto. rewrite subst_bind. auto.
Qed.

Lemma triangle s t : parallel s t -> parallel t (develop s).
Proof.
  induction 1; simpl; auto.
  - destruct s; auto. inv H. inv IHparallel1. auto.
  - apply parallel_subst; auto. intros h; heads h; simpl; auto.
Qed.

Fixpoint developments n s := match n with 0 => s | S n => developments n (develop s) end.

Lemma star_develop s : star beta s (develop s).
Proof. apply parallel_star, triangle, parallel_refl. Qed.

Lemma star_developments n : forall s, star beta s (developments n s).
Proof. induction n; simpl; eauto using rt_trans, star_develop. Qed.

Lemma developments_cofinal s t : star beta s t ->
  exists n, forall m, n <= m -> star beta t (developments m s).
Proof.
  intros H. apply clos_rt_rt1n in H. induction H as [s|s u t B _ [n IH]].
  - exists 0. auto using star_developments.
  - exists (S n). intros [|m] L; [lia|]. eapply rt_trans; [apply (IH m); lia|].
    assert (P : parallel u (develop s)) by
      (apply triangle; clear IH; induction B as [? ? []| | |]; auto).
    apply parallel_star. simpl. revert P. generalize u (develop s). clear.
    induction m; simpl; auto using triangle.
Qed.

Lemma confluence s t u : star beta s t -> star beta s u ->
  exists v, star beta t v /\ star beta u v.
Proof.
  intros [n Ht]%developments_cofinal [m Hu]%developments_cofinal.
  exists (developments (n + m) s). auto with arith.
Qed.

(** * β-conversion *)

Definition convertible s t := exists u, star beta s u /\ star beta t u.
Infix "≡" := convertible (at level 70).

#[export] Instance convertible_equivalence : Equivalence convertible.
Proof.
  split.
  - intros s. exists s; auto.
  - intros s t (u & ? & ?). exists u; auto.
  - intros s t u (v & ? & Hv) (w & Hw & ?). destruct (confluence _ _ _ Hv Hw) as (z & ? & ?).
    exists z; eauto using rt_trans.
Qed.
#[export] Hint Extern 0 (?s ≡ ?s) => reflexivity : core.

Lemma star_convertible s t : star beta s t -> s ≡ t.
Proof. exists t; auto. Qed.

Lemma convertible_beta σ s t : App (Lam σ s) t ≡ subst (bind t Head) s.
Proof. apply star_convertible; auto. Qed.

#[export] Instance lam_proper σ : Proper (convertible ==> convertible) (Lam σ).
Proof. intros s t (u & ? & ?). exists (Lam σ u). auto using star_lam. Qed.

#[export] Instance app_proper : Proper (convertible ==> convertible ==> convertible) App.
Proof. intros ? ? (u & ? & ?) ? ? (v & ? & ?). exists (App u v). auto using star_app. Qed.

#[export] Instance subst_proper δ : Proper (convertible ==> convertible) (subst δ).
Proof. intros s t (u & ? & ?). exists (subst δ u). auto using star_subst. Qed.

#[export] Instance rename_proper ξ : Proper (convertible ==> convertible) (rename ξ).
Proof. intros s t H. now rewrite !rename_as_subst, H. Qed.

Lemma convertible_nf s t : s ≡ t -> normal t -> beta_nf s t.
Proof. intros (u & ? & H) N. apply normal_star in H as ->; easy. Qed.

Lemma nf_convertible s t : beta_nf s t -> s ≡ t.
Proof. intros []. now apply star_convertible. Qed.

Lemma convertible_normal s t : s ≡ t -> normal s -> normal t -> s = t.
Proof. intros H Ns Nt. symmetry. apply normal_star; auto. now apply convertible_nf. Qed.

Lemma beta_nf_unique s t u : beta_nf s t -> beta_nf s u -> t = u.
Proof.
  intros T U. apply convertible_normal; [|apply T|apply U].
  now rewrite <- (nf_convertible _ _ T), (nf_convertible _ _ U).
Qed.
