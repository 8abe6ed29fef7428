(* The properties of computability that the two semantics share, and what follows from them. *)
From Coq Require Import Wellfounded.
From Hrscert Require Export Computable.

Lemma terminates_map (r r' : relation term) f s :
  (forall s t, r s t -> r' (f s) (f t)) -> terminates r' (f s) -> terminates r s.
Proof.
  intros Maps Ends%(Acc_inverse_image _ _ _ f). revert Ends. apply Acc_incl. intros ? ?. apply Maps.
Qed.

Lemma terminates_star (step : relation term) s t :
  star step s t -> terminates step s -> terminates step t.
Proof. induction 1; auto. intros Ends. now apply Ends. Qed.

(* One term of a list makes a step. *)
Inductive in_one (step : relation term) : relation (list term) :=
  in_one_step before s t after :
    step s t -> in_one step (before ++ s :: after) (before ++ t :: after).

Lemma in_one_terminates step ss : Forall (terminates step) ss -> Acc (transp _ (in_one step)) ss.
Proof.
  induction 1 as [|s ss T _ A].
  - constructor. intros ts Step. inversion Step as [[] ? ? ? ? E]; easy.
  - revert ss A. induction T as [s _ IHs]. induction 1 as [ss A IHss]. constructor. intros ts Step.
    unfold transp in Step. remember (s :: ss) as l eqn:E.
    destruct Step as [[|? before]]; inv E; simpl.
    + apply IHs; auto. now constructor.
    + apply IHss. now constructor.
Qed.

Lemma in_one_keeps (P : term -> Prop) step ss ts :
  in_one step ss ts -> (forall s t, step s t -> P s -> P t) -> Forall P ss -> Forall P ts.
Proof. intros [] Keeps. rewrite !Forall_app, !Forall_cons_iff. intuition eauto. Qed.

Lemma subst_closed s σ δ :
  typed [] s σ -> (forall h, head_type [] h <> None -> δ h = Head h) -> subst δ s = s.
Proof.
  intros T Id. rewrite <- (subst_id s Head) at 2 by auto.
  eapply subst_typed_ext; eauto. intros h τ E _. apply Id. congruence.
Qed.

Lemma rename_closed s σ ξ : typed [] s σ -> rename ξ s = s.
Proof. intros T. rewrite rename_as_subst. eapply subst_closed; eauto. now intros h; heads h. Qed.

Lemma eta_subst s t : eta s t -> forall δ, eta (subst δ s) (subst δ t).
Proof. induction 1 as [? ? []| | |]; intros; simpl; auto. rewrite up_shift. auto. Qed.

Record closure rank step view := {
  closure_variable : forall x, computable rank step view (var_type x) (Free x);
  closure_reduct : forall σ s t,
    computable rank step view σ s -> beta s t \/ eta s t -> computable rank step view σ t;
  closure_redex : forall σ b t ts τ, typed [] (apps (Lam σ b) (t :: ts)) τ ->
    computable rank step view σ t ->
    computable rank step view τ (apps (subst (bind t Head) b) ts) ->
    computable rank step view τ (apps (Lam σ b) (t :: ts));
  (* The view of f ss has arguments that are as good as ss. *)
  closure_view : exists v : term -> term,
    (forall f τ ss ι, typed [] (apps (Fun f τ) ss) (Sort ι) ->
      view (apps (Fun f τ) ss) = apps (Fun f τ) (map v ss)) /\
    (forall s ts σ, typed [] (apps s ts) σ ->
      typed [] (apps (v s) (map v ts)) σ /\
      (computable rank step view σ (apps (v s) (map v ts)) ->
      computable rank step view σ (apps s ts)))
}.

Section Closure.
  Context {rank step view} (Closed : closure rank step view).
  Notation computable := (computable rank step view).

  Lemma computable_star r σ s t : r = beta_root \/ r = eta_root ->
    star (anywhere r) s t -> computable σ s -> computable σ t.
  Proof.
    intros Root. induction 1; auto. intros C. eapply closure_reduct; eauto.
    destruct Root; subst; auto.
  Qed.

  Lemma computable_argument ι f τ ss s σ : computable (Sort ι) (apps (Fun f τ) ss) ->
    In s ss -> typed [] s σ -> accessible rank ι σ = true -> computable σ s.
  Proof.
    intros C I T A. destruct (closure_view _ _ _ Closed) as (v & View & Back).
    destruct (Back s [] σ T) as [Tv Good]. apply Good.
    eapply computable_accessible; eauto using computable_typed. now apply (in_map v).
  Qed.

  Lemma computable_application ι f τ ss s ts : computable (Sort ι) (apps (Fun f τ) ss) ->
    incl (s :: ts) ss -> typed [] (apps s ts) (Sort ι) -> computable (Sort ι) (apps s ts).
  Proof.
    intros C I T. destruct (closure_view _ _ _ Closed) as (v & View & Back).
    destruct (Back s ts _ T) as [Tv Good]. apply Good.
    eapply computable_applied; eauto using computable_typed. now apply (incl_map v) in I.
  Qed.

  Lemma computable_lam σ τ b : typed [σ] b τ ->
    (forall t, computable σ t -> computable τ (subst (bind t Head) b)) ->
    computable (σ ~> τ) (Lam σ b).
  Proof.
    intros T F. split; auto. intros t C.
    apply (closure_redex _ _ _ Closed σ b t []); simpl; eauto using computable_typed.
  Qed.

  (** * Substitutions that put computable terms for the bound variables Γ *)

  Definition closes Γ δ := substitutes Γ δ [] /\
    forall i σ, nth_error Γ i = Some σ -> computable σ (δ (Bound i)).

  Lemma closes_nil δ : substitutes [] δ [] -> closes [] δ.
  Proof. split; auto. now intros []. Qed.

  Lemma closes_bind Γ δ σ t : computable σ t -> closes Γ δ -> closes (σ :: Γ) (bind t δ).
  Proof.
    intros C [D F]. split; [eauto using substitutes_bind, computable_typed|].
    intros [|i] τ; simpl; auto. now intros [= <-].
  Qed.

  Definition like_on_free (δ ε : head -> term) := forall x, δ (Free x) = ε (Free x).

  Lemma closes_exists Γ δ : substitutes [] δ [] -> exists ε, closes Γ ε /\ like_on_free ε δ.
  Proof.
    intros D. induction Γ as [|σ Γ (ε & E & Like)]; [exists δ; now split; [apply closes_nil|]|].
    exists (bind (Free (Var 0 σ)) ε). split; auto.
    apply closes_bind; auto. apply (closure_variable _ _ _ Closed (Var 0 σ)).
  Qed.

  Definition assign i t δ h : term :=
    match h with Bound j => if j =? i then t else δ h | _ => δ h end.

  Lemma closes_assign Γ δ i σ t :
    nth_error Γ i = Some σ -> computable σ t -> closes Γ δ -> closes Γ (assign i t δ).
  Proof.
    intros E C [[M K] F]. assert (A : forall j τ, nth_error Γ j = Some τ ->
      computable τ (assign i t δ (Bound j))).
    { intros j τ J. simpl. destruct (Nat.eqb_spec j i) as [->|]; auto. congruence. }
    repeat split; auto. intros [| |j] τ T; [now apply M..|eauto using computable_typed].
  Qed.

  Lemma computable_subst_lam Γ δ σ b τ : typed (σ :: Γ) b τ -> substitutes Γ δ [] ->
    (forall t, computable σ t -> computable τ (subst (bind t δ) b)) ->
    computable (σ ~> τ) (subst δ (Lam σ b)).
  Proof.
    intros T D F. apply computable_lam; [eauto using substitutes_typed, substitutes_up|].
    intros t. rewrite bind_up. apply F.
  Qed.

  (* The usual last step of a proof by computability. *)
  Theorem all_computable : (forall f σ, computable σ (Fun f σ)) ->
    forall s σ, typed [] s σ -> computable σ s.
  Proof.
    intros Symbols.
    enough (Open : forall Γ s σ, typed Γ s σ ->
      forall δ, closes Γ δ -> like_on_free δ Head -> computable σ (subst δ s)).
    { intros s σ T. rewrite <- (subst_id s Head) by auto.
      eapply Open; [eauto|apply closes_nil, substitutes_id|easy]. }
    induction 1 as [Γ h σ T| |]; intros δ D Like.
    - destruct h; simpl; [rewrite (proj2 (proj1 D))|rewrite Like|now apply D]; inv T; auto.
      now apply closure_variable.
    - eapply computable_subst_lam; [eauto|apply D|]. intros t C. auto using closes_bind.
    - simpl. eauto using computable_app.
  Qed.
End Closure.
