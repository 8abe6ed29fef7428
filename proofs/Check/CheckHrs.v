(* Boolean checkers for HRS derivations, HRS loops and transformations. *)
From Hrscert Require Export CheckRules HrsLoops Sequences.

(* The number of a rule, from 1; a path from the root; and γ. *)
Record hrs_witness := HrsStep { hrs_rule : nat; hrs_path : list nat; hrs_gamma : bindings }.

Definition numbered {A} (l : list A) n := match n with 0 => None | S n => nth_error l n end.

Lemma numbered_in {A} (l : list A) n a : numbered l n = Some a -> In a l.
Proof. destruct n; [easy|apply nth_error_In]. Qed.

(* The variables that end ℓ take the arguments that end s, unless γ binds them.
   A certificate does not name those that the HRS reading adds to a faithful rule. *)
Fixpoint rest_of l s : bindings :=
  match l, s with App l (Head (Free x)), App s t => (name x, t) :: rest_of l s | _, _ => [] end.

Fixpoint guardedb (γ : substitution) C :=
  match C with
  | Hole => true
  | InLam _ C | InLeft C _ => guardedb γ C
  | InRight s C =>
      match head_of s with Head (Free x) => if γ x then false else true | _ => true end &&&
      guardedb γ C
  end.

Lemma guardedb_sound γ C : guardedb γ C = true -> guarded γ C.
Proof.
  induction C; simpl; auto. intros [H ?]%both. split; auto.
  intros x E. rewrite E in H. now destruct (γ x).
Qed.

Definition hrs_step R guard w s :=
  do ρ <- numbered R (hrs_rule w);
  do (C, u) <- locate (hrs_path w) s;
  let Γ := binders C [] in
  let γ := sieve (longb Γ) (hrs_gamma w ++ rest_of (lhs ρ) u) in
  if guardedb guard C &&& holds (find_long_form Γ (instance (lhs ρ) γ) (rule_type ρ)) (same u)
  then option_map (plug C) (find_long_form Γ (instance (rhs ρ) γ) (rule_type ρ))
  else None.

Lemma sieve_long Γ b : image (long Γ) (sieve (longb Γ) b).
Proof. apply sieve_image. intros s σ. apply longb_iff. Qed.

Lemma hrs_step_sound R guard σ w s t :
  long [] s σ -> hrs_step R guard w s = Some t -> guarded_step R guard s t /\ long [] t σ.
Proof.
  unfold hrs_step. intros L. destruct numbered as [ρ|] eqn:I; [|easy].
  destruct locate as [[C u]|] eqn:P; [|easy]. destruct (guardedb _ _ &&& holds _ _) eqn:H; [|easy].
  apply both in H as [G%guardedb_sound (? & U%find_long_form_sound & <-%same_iff)%holds_iff].
  destruct find_long_form as [v|] eqn:V; intros [= <-].
  apply find_long_form_sound in V. apply whole_locate in P as <-. apply numbered_in in I.
  assert (long [] (plug C v) σ) by
    (apply (long_replace C [] u v σ (rule_type ρ) L); [apply U|apply V]).
  split; auto. exists C. do 2 (split; eauto). eexists ρ, _, u, v. simpl. eauto 7 using sieve_long.
Qed.

Definition hrs_run R guard ws s :=
  if holds (infer [] s) (longb [] s) then run (hrs_step R guard) ws s else None.

Lemma hrs_run_sound R guard ws s t :
  hrs_run R guard ws s = Some t -> steps (guarded_step R guard) (length ws) s t.
Proof.
  unfold hrs_run. destruct holds eqn:H; [|easy]. apply holds_iff in H as (σ & _ & L%longb_iff).
  apply (run_sound _ (fun s => long [] s σ)); eauto using hrs_step_sound.
Qed.

(** * Derivations *)

Theorem check_hrs_derivation ws R n s t :
  (0 <? n) &&& (length ws =? n) &&&
  holds (hrs_run R (fun _ => None) ws s) (same t) = true -> steps (hrs R) n s t.
Proof.
  intros [[_ <-%Nat.eqb_eq]%both (? & H%hrs_run_sound & <-%same_iff)%holds_iff]%both.
  revert H. apply steps_impl. intros ? ? (C & _ & ?). now exists C.
Qed.

Theorem derivation_transfers R n s t : Forall faithful R ->
  steps (hrs (map reading R)) n s t -> steps (stmrs_then_beta R) n s t.
Proof. intros F. now apply steps_impl, hrs_is_stmrs. Qed.

(** * Loops *)

(* The first run finds the hole, and so the binders under which σ stands. The second is guarded by σ. *)
Definition hrs_loopb ws hole sigma R s :=
  forallb typed_ruleb R &&& (0 <? length ws) &&&
  holds (hrs_run R (fun _ => None) ws s) (fun t => holds (locate hole t) (fun '(C, u) =>
    let Γ := binders C [] in
    let γ := sieve (longb Γ) sigma in
    guardedb γ C &&& holds (hrs_run R γ ws s) (same t) &&&
    holds (infer [] s) (fun σ => holds (find_long_form Γ (instance s γ) σ) (same u)))).

Theorem check_hrs_loop ws hole sigma R s :
  hrs_loopb ws hole sigma R s = true -> infinite_from (hrs R) s.
Proof.
  intros [[T N]%both (t & _ & ([C u] & <-%whole_locate & H)%holds_iff)%holds_iff]%both.
  apply both in H as [[G%guardedb_sound (? & Run%hrs_run_sound & <-%same_iff)%holds_iff]%both U].
  apply holds_iff in U as (σ & _ & (? & U%find_long_form_sound & <-%same_iff)%holds_iff).
  apply hrs_loop_infinite; [exact (forallb_sound _ _ _ typed_ruleb_sound T)|].
  destruct (length ws); [easy|]. apply steps_plus in Run.
  eexists C, _, u, σ. split; [apply sieve_long|eauto].
Qed.

(** * Transformations *)

Definition same_sides ρ ρ' :=
  rule_type ρ = rule_type ρ' /\ typed_rule ρ /\ typed_rule ρ' /\
  beta_eta [] (lhs ρ) (lhs ρ') /\ beta_eta [] (rhs ρ) (rhs ρ').

Lemma same_sides_hrs R R' s t :
  (forall ρ, In ρ R -> exists ρ', In ρ' R' /\ same_sides ρ ρ') -> hrs R s t -> hrs R' s t.
Proof.
  intros H (C & L & ρ & γ & u & v & (ρ' & I & E & [] & [] & ? & ?)%H & G & -> & -> & U & V).
  exists C. split; auto. exists ρ', γ, u, v. rewrite <- E in *. do 4 (split; auto).
  split; (eapply long_form_transfer; [eassumption|auto using typed_instance|]);
    apply beta_eta_subst with [] (rule_type ρ); auto using maps_typed; now unfold beta_eta.
Qed.

Definition same_long_form σ s t :=
  holds (find_long_form [] s σ) (fun u => holds (find_long_form [] t σ) (same u)).

Lemma same_long_form_sound σ s t :
  same_long_form σ s t = true -> typed [] s σ /\ typed [] t σ /\ beta_eta [] s t.
Proof.
  intros (u & U%find_long_form_sound & (? & V%find_long_form_sound & <-%same_iff)%holds_iff)%holds_iff.
  apply long_form_iff in U as (? & _ & U), V as (? & _ & V). do 2 (split; auto).
  unfold beta_eta. now rewrite U, V.
Qed.

Fixpoint same_rules R R' :=
  match R, R' with
  | [], [] => true
  | ρ :: R, ρ' :: R' =>
      (if type_eq_dec (rule_type ρ) (rule_type ρ') then true else false) &&&
      same_long_form (rule_type ρ) (lhs ρ) (lhs ρ') &&&
      same_long_form (rule_type ρ) (rhs ρ) (rhs ρ') &&&
      same_rules R R'
  | _, _ => false
  end.

Lemma same_rules_sound R : forall R', same_rules R R' = true ->
  Forall2 (fun ρ ρ' => same_sides ρ ρ' /\ same_sides ρ' ρ) R R'.
Proof.
  induction R as [|ρ R IH]; intros [|ρ' R']; try easy. cbn [same_rules]. rewrite !both.
  intros [[[E (? & ? & ?)%same_long_form_sound] (? & ? & ?)%same_long_form_sound] ?].
  destruct type_eq_dec as [T|]; [|easy]. constructor; auto.
  unfold same_sides, typed_rule, beta_eta in *. now rewrite <- T.
Qed.

Theorem check_transformation R R' : same_rules R R' = true -> forall s t, hrs R s t <-> hrs R' s t.
Proof.
  intros H%same_rules_sound s t.
  split; apply same_sides_hrs; (induction H as [|? ? ? ? [] _ IH]; [easy|]);
    intros ρ [<-|(ρ' & ? & ?)%IH]; simpl; eauto.
Qed.
