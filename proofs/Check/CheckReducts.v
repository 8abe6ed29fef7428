(* Boolean checkers for whole lists: these are all the reducts of a term. *)
From Hrscert Require Export CheckUnionBeta Reducts.

(* The results of a partial function, if it has them all. *)
Fixpoint results {A} (f : A -> option term) l :=
  match l with [] => Some [] | a :: l => do t <- f a; option_map (cons t) (results f l) end.

Lemma in_results {A} (f : A -> option term) l : forall ts, results f l = Some ts ->
  (forall t, In t ts -> exists a, In a l /\ f a = Some t) /\
  (forall a, In a l -> exists t, In t ts /\ f a = Some t).
Proof.
  induction l as [|a l IH]; simpl; [now intros ? [= <-]|].
  destruct (f a) eqn:E; [|easy]. destruct (results f l) as [ts|]; intros ? [= <-].
  destruct (IH ts eq_refl) as [From To].
  split; [intros ? [<-|(? & ? & ?)%From]|intros ? [<-|(? & ? & ?)%To]]; simpl; eauto.
Qed.

Definition same_terms ss ts := if list_eq_dec term_eq_dec ss ts then true else false.

Lemma same_terms_sound ss ts : same_terms ss ts = true -> ss = ts.
Proof. unfold same_terms. now destruct list_eq_dec. Qed.

(* The reducts by the listed steps, if no other is possible. The counts are compared first, so that
   a list that is far too short is refused before all that it lacks is made. *)
Definition whole_list R ws s :=
  let all := all_reducts R s in
  if counts all (length ws) then
    do ts <- results (fun w => plain_step R w s) ws;
    if forallb (fun t => existsb (same t) ts) (members all) then Some ts else None
  else None.

Lemma whole_list_sound R ws s ts : Forall meta_rule R -> whole_list R ws s = Some ts ->
  forall t, stmrs R s t \/ beta s t <-> In t ts.
Proof.
  unfold whole_list. intros M. destruct counts; [|easy]. destruct results eqn:Listed; [|easy].
  destruct forallb eqn:All; intros [= ->] t. rewrite forallb_forall in All. split.
  - now intros (? & ? & ->%same_iff)%(all_reducts_complete _ _ _ M)%All%existsb_exists.
  - intros (w & _ & Step)%(in_results _ _ _ Listed). eapply plain_step_sound, Step.
Qed.

Lemma whole_list_long R ws s σ ts : Forall meta_rule R -> long [] s σ ->
  whole_list R ws s = Some ts -> reducts_are (stmrs R) s ts.
Proof.
  intros M [_ N] W t. rewrite <- (whole_list_sound R ws s ts M W). specialize (N t). tauto.
Qed.

(** * In union-beta *)

Lemma stmrs_meta_rules R : Forall stmrs_rule R -> Forall meta_rule R.
Proof. apply Forall_impl, stmrs_meta_rule. Qed.

Theorem check_union_beta_reducts ws R s ts : Forall stmrs_rule R ->
  holds (infer [] s) (fun _ => holds (whole_list R ws s) (same_terms ts)) = true ->
  (exists σ, typed [] s σ) /\ reducts_are (union_beta R) s ts.
Proof.
  intros M%stmrs_meta_rules (σ & T%infer_iff & (? & W & <-%same_terms_sound)%holds_iff)%holds_iff.
  split; eauto. intros t. rewrite <- (whole_list_sound R ws s ts M W).
  split; [now intros []|split; eauto].
Qed.

(** * In both semantics *)

Definition is_long s := holds (infer [] s) (longb [] s).

Lemma is_long_iff s : is_long s = true <-> exists σ, long [] s σ.
Proof.
  unfold is_long. rewrite holds_iff. setoid_rewrite longb_iff. setoid_rewrite infer_iff.
  split; [intros (σ & _ & ?)|intros [σ ?]]; eauto.
Qed.

(* H is the user's HRS, and R the rules in force: as written, or those of a transformation. *)
Definition in_force R (H : relation term) :=
  Forall faithful R /\ forall s t, H s t <-> hrs (map reading R) s t.

Lemma in_force_as_written R : Forall faithful R -> in_force R (hrs (map reading R)).
Proof. easy. Qed.

Lemma in_force_transformed R (H : relation term) :
  Forall well_behaved R -> (forall s t, H s t <-> hrs R s t) -> in_force R H.
Proof. intros [F E]%well_behaved_system Same. split; auto. now rewrite E. Qed.

Lemma in_force_agrees R H s σ t : in_force R H -> long [] s σ -> (H s t <-> stmrs_then_beta R s t).
Proof. intros [F ->] L. symmetry. eapply theorem15_faithful; eauto. Qed.

Theorem check_reducts ws R H s ts : in_force R H ->
  is_long s &&&
  holds (whole_list R ws s) (fun us => holds (results find_nf us) (same_terms ts)) = true ->
  (exists σ, long [] s σ) /\ reducts_are H s ts.
Proof.
  intros F [[σ L]%is_long_iff (us & W & (? & N & <-%same_terms_sound)%holds_iff)%holds_iff]%both.
  apply (whole_list_long _ _ _ σ) in W; auto using faithful_meta_rules, (proj1 F).
  apply in_results in N as [From To].
  split; eauto. intros t. rewrite (in_force_agrees R H s σ t F L). split.
  - intros (u & (v & I & V%find_nf_sound)%W%To & T). now rewrite (beta_nf_unique _ _ _ T V).
  - intros (u & U%W & T%find_nf_sound)%From. now exists u.
Qed.

Theorem reducts_transfer R s ts : Forall faithful R ->
  (exists σ, long [] s σ) /\ reducts_are (hrs (map reading R)) s ts ->
  reducts_are (stmrs_then_beta R) s ts.
Proof. intros F [[σ L] All] t. rewrite <- (All t). eapply theorem15_faithful; eauto. Qed.
