(* Meta-substitution (Definitions 7 and 13) is substitution followed by some β steps. *)
From Hrscert Require Export Eta.

(** * Occurrences and arities *)

(* In s applied to n more arguments, each variable x has at least ar(x) of them. *)
Fixpoint supplied (ar : var -> option nat) s n :=
  match s with
  | Head (Free x) => exists k, ar x = Some k /\ k <= n
  | Head _ => True
  | Lam _ s => supplied ar s 0
  | App s t => supplied ar s (S n) /\ supplied ar t 0
  end.

Lemma supplied_occurrences ar s : forall ts,
  (forall x ss, In (x, ss) (occurrences s ts) -> exists k, ar x = Some k /\ k <= length ss) ->
  supplied ar s (length ts).
Proof.
  induction s as [[]| |]; simpl; intros ts H; auto.
  - now apply (IHs []).
  - split; [apply (IHs1 (s2 :: ts))|apply (IHs2 [])]; auto using in_or_app.
Qed.

Lemma supplied_more ar ar' s : (forall x k, ar x = Some k -> ar' x = Some k) ->
  forall n m, n <= m -> supplied ar s n -> supplied ar' s m.
Proof.
  intros A. induction s as [[]| |]; simpl; intros n m L; eauto.
  - intros (k & ? & ?). exists k. split; [auto|lia].
  - intros []. split; [apply (IHs1 (S n))|apply (IHs2 0)]; auto with arith.
Qed.

Lemma supplied_fv ar s x : In x (fv s) -> forall n, supplied ar s n -> ar x <> None.
Proof.
  induction s as [[]| |]; simpl; rewrite ?in_app_iff; eauto; [|intuition eauto].
  intros [<-|[]] n (k & -> & _). easy.
Qed.

Lemma occurrences_fv s : forall ts, map fst (occurrences s ts) = fv s.
Proof. induction s as [[]| |]; simpl; intros; rewrite ?map_app; congruence. Qed.

Lemma lookup_none {A} (l : list (var * A)) x : lookup l x = None <-> ~ In x (map fst l).
Proof. induction l as [|[]]; simpl; [|destruct var_eq_dec]; intuition congruence. Qed.

Lemma ar_none ρ x : ar ρ x = None <-> ~ In x (fv (lhs ρ)).
Proof. rewrite <- (occurrences_fv _ []), <- lookup_none. unfold ar. now destruct lookup. Qed.

Lemma occurrences_apps ss : forall s ts o, In o (occurrences (apps s ss) ts) <->
  In o (occurrences s (ss ++ ts)) \/ exists t, In t ss /\ In o (occurrences t []).
Proof.
  induction ss; simpl; intros; [firstorder|]. rewrite IHss. simpl. rewrite in_app_iff.
  firstorder congruence.
Qed.

Lemma occurs_head x ss : occurs x ss (apps (Free x) ss).
Proof. apply occurrences_apps. simpl. rewrite app_nil_r. auto. Qed.

Lemma occurs_argument x us s ss t : In t ss -> occurs x us t -> occurs x us (apps s ss).
Proof. intros. apply occurrences_apps. eauto. Qed.

(* Each variable has just ar(x) arguments, and they hold no free variables. *)
Definition consistent ar s :=
  forall x ss, occurs x ss s -> ar x = Some (length ss) /\ forall s, In s ss -> fv s = [].

Lemma consistent_argument ar s ss t : consistent ar (apps s ss) -> In t ss -> consistent ar t.
Proof. intros C I x us O. eapply C, occurs_argument; eauto. Qed.

Lemma consistent_supplied ar s : consistent ar s -> supplied ar s 0.
Proof. intros C. apply (supplied_occurrences _ _ []). intros x ss [-> _]%C. eauto. Qed.

(* What meta-substitution needs of a rule. Unlike Definition 6, it also holds of the HRS reading. *)
Definition meta_rule ρ :=
  typed_rule ρ /\ normal (lhs ρ) /\ (exists f σ, head_of (lhs ρ) = Fun f σ) /\
  consistent (ar ρ) (lhs ρ) /\ supplied (ar ρ) (rhs ρ) 0.

Lemma stmrs_meta_rule ρ : stmrs_rule ρ -> meta_rule ρ.
Proof.
  intros (T & _ & F & [N P] & L & R). repeat split; auto; try apply T.
  - intros s I. eapply P; eauto.
  - now apply (supplied_occurrences _ _ []).
Qed.

Definition side t ρ := In t [lhs ρ; rhs ρ].
Lemma side_lhs ρ : side (lhs ρ) ρ. Proof. now left. Qed.
Lemma side_rhs ρ : side (rhs ρ) ρ. Proof. now right; left. Qed.
#[export] Hint Resolve side_lhs side_rhs : core.

Lemma side_typed ρ t : typed_rule ρ -> side t ρ -> typed [] t (rule_type ρ).
Proof. now intros [] [<-|[<-|[]]]. Qed.

Lemma side_supplied ρ t : meta_rule ρ -> side t ρ -> supplied (ar ρ) t 0.
Proof. intros (_ & _ & _ & L & R) [<-|[<-|[]]]; auto using consistent_supplied. Qed.

(** * sθ *)

Definition arity (θ : meta_substitution) x := option_map (fun m => length (fst m)) (θ x).

Lemma corresponds_supplied Γ ρ θ t :
  meta_rule ρ -> corresponds Γ ρ θ -> side t ρ -> supplied (arity θ) t 0.
Proof.
  intros M [A _] S. eapply supplied_more, side_supplied; eauto. intros x k <-. apply A.
Qed.

Lemma arity_some θ x k : arity θ x = Some k -> exists ys u, θ x = Some (ys, u) /\ length ys = k.
Proof. unfold arity. destruct (θ x) as [[]|]; intros [=]. eauto. Qed.

Lemma meta_apps θ d ss : forall s ts,
  meta θ d (apps s ss) ts = meta θ d s (map (fun s => meta θ d s []) ss ++ ts).
Proof. induction ss; intros; simpl; now rewrite ?IHss. Qed.

Lemma meta_closed θ s : fv s = [] -> forall d ts, meta θ d s ts = apps s ts.
Proof.
  induction s as [[]| |]; simpl; intros F d ts; try easy.
  - now rewrite IHs.
  - apply app_eq_nil in F as []. now rewrite IHs1, IHs2.
Qed.

Lemma meta_ext θ θ' s : (forall x, In x (fv s) -> θ x = θ' x) ->
  forall d ts, meta θ d s ts = meta θ' d s ts.
Proof.
  induction s as [[]| |]; simpl; intros E d ts; rewrite ?E, ?IHs, ?IHs1, ?IHs2;
    auto using in_or_app.
Qed.

Lemma meta_head θ s f σ : head_of s = Fun f σ -> forall d ts, head_of (meta θ d s ts) = Fun f σ.
Proof. induction s; simpl; intros E d ts; auto; inv E. apply head_of_apps. Qed.

Lemma meta_snoc θ d s t : forall ts,
  supplied (arity θ) s (length ts) -> meta θ d s (ts ++ [t]) = App (meta θ d s ts) t.
Proof.
  induction s as [[]| |]; simpl; intros ts S; auto using apps_snoc; [|now apply (IHs1 (_ :: ts))].
  destruct S as (k & (ys & u & -> & <-)%arity_some & L). generalize (lift d). revert ts L.
  induction ys; intros ts L δ; [apply apps_snoc|]. destruct ts; simpl in *; [lia|]. apply IHys. lia.
Qed.

Lemma star_applied ts s t : star beta s t -> star beta (apps s ts) (apps t ts).
Proof. revert s t. induction ts; simpl; auto using star_app. Qed.

Lemma meta_apply_reduct u ys : forall δ ss, length ys <= length ss ->
  star beta (apps (subst δ (lams ys u)) ss) (meta_apply ys u δ ss).
Proof.
  induction ys; intros δ ss L; auto. destruct ss; simpl in *; [lia|].
  eapply rt_trans, IHys; [|lia]. apply star_applied. rewrite <- (bind_up _ t δ). auto.
Qed.

Lemma shift_lift d s : shift (subst (lift d) s) = subst (lift (S d)) s.
Proof. rewrite rename_subst. apply subst_ext. now intros []. Qed.

(* θ^λ under d binders. *)
Definition lambda_at θ d h : term :=
  match h with Free _ => subst (lift d) (on_heads (to_lambda θ) h) | _ => h end.

Lemma meta_reduct θ s : forall d ts, supplied (arity θ) s (length ts) ->
  star beta (apps (subst (lambda_at θ d) s) ts) (meta θ d s ts).
Proof.
  induction s as [[]| |]; simpl; intros d ts Sup; auto.
  - destruct Sup as (k & (ys & u & E & <-)%arity_some & L). unfold to_lambda. rewrite E.
    now apply meta_apply_reduct.
  - apply star_applied, star_lam.
    rewrite (subst_ext _ _ (lambda_at θ (S d))); [now apply (IHs _ [])|].
    intros h; heads h; simpl; auto using shift_lift.
  - eapply rt_trans, IHs1, Sup. simpl. apply star_applied, star_app, (IHs2 _ []), Sup; auto.
Qed.

Lemma head_type_lift Δ Γ h :
  head_type (Δ ++ Γ) (rename_head (Nat.add (length Δ)) h) = head_type Γ h.
Proof. destruct h; simpl; auto. now induction Δ. Qed.

Lemma typed_meta θ Δ Γ s σ : image (typed Γ) (to_lambda θ) -> supplied (arity θ) s 0 ->
  typed Δ s σ -> typed (Δ ++ Γ) (meta θ (length Δ) s []) σ.
Proof.
  intros I S T. apply (typed_star _ _ _ _ (meta_reduct θ s _ [] S)), (typed_subst _ _ _ T).
  intros [|x|] τ E; try (constructor; now apply head_type_weaken).
  apply typed_subst with Γ; [now apply maps_typed|]. intros h υ H. constructor.
  now rewrite head_type_lift.
Qed.

Lemma meta_instance_reduct Γ ρ θ t : meta_rule ρ -> corresponds Γ ρ θ -> side t ρ ->
  star beta (instance t (to_lambda θ)) (meta_instance t θ).
Proof.
  intros. unfold instance. rewrite (subst_ext _ _ (lambda_at θ 0)).
  - apply (meta_reduct θ t 0 []). eauto using corresponds_supplied.
  - intros []; auto. symmetry. apply subst_id. now intros [].
Qed.

Lemma typed_meta_instance Γ ρ θ t : meta_rule ρ -> corresponds Γ ρ θ -> side t ρ ->
  typed Γ (meta_instance t θ) (rule_type ρ).
Proof.
  intros M C S. eapply typed_star, typed_instance, C; eauto using meta_instance_reduct.
  apply side_typed; auto. apply M.
Qed.

Lemma typed_stmrs R s t σ : Forall meta_rule R -> stmrs R s t -> typed [] s σ -> typed [] t σ.
Proof.
  rewrite Forall_forall. intros M (C & ρ & θ & I & Co & -> & ->) T.
  eauto 7 using typed_replace, typed_meta_instance.
Qed.

(** * γ^-λ *)

Lemma lams_peel n : forall s, lams (fst (peel n s)) (snd (peel n s)) = s.
Proof. induction n; intros []; simpl; congruence. Qed.

Lemma peel_length Δ σ ss τ : takes Δ σ ss τ ->
  forall Γ s, eta_long Γ s σ -> length (fst (peel (length ss) s)) = length ss.
Proof. induction 1; auto. intros Γ u (b & -> & B)%eta_long_arrow. simpl. eauto. Qed.

Lemma occurrence_takes Γ s σ : typed Γ s σ -> forall ts τ x ss, takes Γ σ ts τ ->
  In (x, ss) (occurrences s ts) -> exists Δ υ, takes Δ (var_type x) ss υ.
Proof.
  induction 1 as [Γ [] σ E| |]; simpl; intros ts υ y ss T; rewrite ?in_app_iff; try easy; eauto.
  - intros [[= <- <-]|[]]. inv E. eauto.
  - intros [I|I]; [eapply IHtyped1, I|eapply IHtyped2, I]; eauto.
Qed.

Lemma lookup_in {A} (l : list (var * A)) x a : lookup l x = Some a -> In (x, a) l.
Proof. induction l as [|[]]; simpl; [|destruct var_eq_dec]; intuition congruence. Qed.

Lemma to_minus_lambda ρ γ x :
  to_lambda (minus_lambda ρ γ) x = option_map (fun _ => or_expansion γ x) (ar ρ x).
Proof. unfold to_lambda, minus_lambda. destruct ar; simpl; now rewrite ?lams_peel. Qed.

Lemma long_or_expansion Γ γ x : image (long Γ) γ -> long Γ (or_expansion γ x) (var_type x).
Proof. unfold or_expansion. destruct (γ x) eqn:E; auto using long_expanded_head. Qed.

Lemma minus_lambda_long Γ ρ γ : image (long Γ) γ -> image (long Γ) (to_lambda (minus_lambda ρ γ)).
Proof.
  intros I x t. rewrite to_minus_lambda. destruct ar; intros [= <-]. now apply long_or_expansion.
Qed.

Lemma minus_lambda_corresponds Γ ρ γ :
  typed_rule ρ -> image (long Γ) γ -> corresponds Γ ρ (minus_lambda ρ γ).
Proof.
  intros [T _] I. split; auto using minus_lambda_long. intros x. unfold minus_lambda, ar.
  destruct lookup eqn:E; simpl; auto. f_equal. apply lookup_in in E.
  eapply occurrence_takes in E as (Δ & υ & E); eauto. eapply peel_length, long_or_expansion; eauto.
Qed.

Lemma image_empty P : image P (fun _ => None).
Proof. easy. Qed.

Lemma theta0_corresponds Γ ρ : typed_rule ρ -> corresponds Γ ρ (theta0 ρ).
Proof. intros. now apply minus_lambda_corresponds. Qed.

(* Lemma 18, for both sides of any rule. *)
Lemma long_form_minus_lambda Γ ρ γ t u : meta_rule ρ -> image (long Γ) γ -> side t ρ ->
  long_form Γ (instance t γ) u (rule_type ρ) ->
  long_form Γ (instance t (to_lambda (minus_lambda ρ γ))) u (rule_type ρ).
Proof.
  intros M I S.
  apply long_form_instance; auto using minus_lambda_long; [now apply side_typed, S; apply M|].
  intros x F. eapply supplied_fv in F; [|eapply side_supplied; eauto].
  unfold beta_eta. simpl. rewrite to_minus_lambda. destruct ar; [simpl|easy].
  unfold or_expansion. destruct (γ x); auto. now eapply expand_long, long_expanded_head.
Qed.
