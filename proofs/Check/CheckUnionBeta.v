(* Boolean checkers for derivations and loops of ⇒R∪β. *)
From Hrscert Require Export CheckHrs UnionBetaLoops.

(* A path from the root, and for a rule its number and θ^λ. *)
Inductive plain_witness :=
  RuleStep (rule : nat) (path : list nat) (theta : bindings) | BetaStep (path : list nat).

(* A path leads to a whole application. The redex is the prefix of it that has k arguments. *)
Definition locate_prefix path k s :=
  option_map (fun p => within (fst p) (with_arguments k (snd p))) (locate path s).

Lemma whole_locate_prefix path k s p : locate_prefix path k s = Some p -> whole p = s.
Proof.
  unfold locate_prefix, with_arguments. destruct locate eqn:L; intros [= <-].
  rewrite whole_within, whole_prefix. eapply whole_locate, L.
Qed.

Definition has_arities ρ θ :=
  forallb (fun x => holds (ar ρ x) (fun n => holds (arity θ x) (Nat.eqb n))) (fv (lhs ρ)).

Lemma sieve_typed Γ b : image (typed Γ) (sieve (typedb Γ) b).
Proof. apply sieve_image, typedb_sound. Qed.

Lemma has_arities_sound Γ ρ γ : image (typed Γ) γ ->
  has_arities ρ (minus_lambda ρ γ) = true -> corresponds Γ ρ (minus_lambda ρ γ).
Proof.
  unfold has_arities. rewrite forallb_forall. intros G H. split; intros x.
  - destruct (in_dec var_eq_dec x (fv (lhs ρ))) as [I|N%ar_none].
    + now apply H, holds_iff in I as (n & -> & (? & ? & <-%Nat.eqb_eq)%holds_iff).
    + unfold minus_lambda. now rewrite N.
  - intros t. rewrite to_minus_lambda. destruct ar; intros [= <-].
    unfold or_expansion. destruct (γ x) eqn:E; auto using typed_eta_expand.
Qed.

Definition plain_step R w s :=
  match w with
  | RuleStep n path theta =>
      do ρ <- numbered R n;
      do (C, u) <- locate_prefix path (length (arguments (lhs ρ))) s;
      let θ := minus_lambda ρ (sieve (typedb (binders C [])) theta) in
      if has_arities ρ θ &&& same u (meta_instance (lhs ρ) θ)
      then Some (plug C (meta_instance (rhs ρ) θ)) else None
  | BetaStep path =>
      match locate_prefix path 1 s with
      | Some (C, App (Lam _ b) t) => Some (plug C (subst (bind t Head) b))
      | _ => None
      end
  end.

Lemma plain_step_sound R w s t : plain_step R w s = Some t -> stmrs R s t \/ beta s t.
Proof.
  destruct w; unfold plain_step.
  - destruct numbered as [ρ|] eqn:I; [|easy]. destruct locate_prefix as [[C u]|] eqn:P; [|easy].
    destruct (has_arities _ _ &&& same _ _) eqn:H; intros [= <-].
    apply both in H as [A ->%same_iff].
    apply whole_locate_prefix in P as <-. left. eexists C, ρ, _.
    split; [eapply numbered_in, I|]. split; [eapply has_arities_sound, A; apply sieve_typed|easy].
  - destruct locate_prefix as [[C [| |[]]]|] eqn:P; intros [= <-].
    apply whole_locate_prefix in P as <-. right. apply anywhere_plug. simpl. auto.
Qed.

Definition plain_run R ws s := do _ <- infer [] s; run (plain_step R) ws s.

Lemma plain_run_sound R ws s t :
  Forall stmrs_rule R -> plain_run R ws s = Some t -> steps (union_beta R) (length ws) s t.
Proof.
  unfold plain_run. intros M%(Forall_impl _ stmrs_meta_rule). destruct infer as [σ|] eqn:T; [|easy].
  apply (run_sound _ (fun s => typed [] s σ)); [|now apply infer_iff].
  intros w u v U Step%plain_step_sound. assert (union_beta R u v) by (split; eauto).
  eauto using typed_union_beta.
Qed.

Theorem check_union_beta_derivation ws R n s t : Forall stmrs_rule R ->
  (0 <? n) &&& (length ws =? n) &&& holds (plain_run R ws s) (same t) = true ->
  steps (union_beta R) n s t.
Proof.
  intros M [[_ <-%Nat.eqb_eq]%both (? & H & <-%same_iff)%holds_iff]%both.
  now apply plain_run_sound.
Qed.

Definition union_beta_loopb ws hole sigma R s :=
  (0 <? length ws) &&& holds (plain_run R ws s) (fun t => holds (locate hole t) (fun '(C, u) =>
    same u (instance s (sieve (typedb (binders C [])) sigma)))).

Theorem check_union_beta_loop ws hole sigma R s : Forall stmrs_rule R ->
  union_beta_loopb ws hole sigma R s = true -> infinite_from (union_beta R) s.
Proof.
  intros M [N (t & Run & ([C u] & <-%whole_locate & ->%same_iff)%holds_iff)%holds_iff]%both.
  apply plain_run_sound in Run; auto. destruct (length ws); [easy|]. apply steps_plus in Run.
  apply union_beta_loop_infinite; auto. eexists C, _. split; [apply sieve_typed|exact Run].
Qed.
