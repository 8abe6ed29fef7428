(* The βη-long reading of a rule, on which all techniques work, and lists of numbered rules. *)
From Coq Require Export NArith.
From Hrscert Require Export Modulo CheckHrs.

(* A rule of an HRS in βη-long form, or a pair. *)
Definition long_rule ρ :=
  of_sort ρ /\ long [] (lhs ρ) (rule_type ρ) /\ long [] (rhs ρ) (rule_type ρ) /\
  exists f σ, head_of (lhs ρ) = Fun f σ.

Definition long_ruleb ρ :=
  is_sort (rule_type ρ) &&& longb [] (lhs ρ) (rule_type ρ) &&& longb [] (rhs ρ) (rule_type ρ) &&&
  match head_of (lhs ρ) with Head (Fun _ _) => true | _ => false end.

Lemma long_ruleb_sound ρ : long_ruleb ρ = true -> long_rule ρ.
Proof.
  unfold long_ruleb, long_rule, of_sort. rewrite !both, !longb_iff. intros [[[S L] R] F].
  split; [destruct rule_type; eauto; easy|]. do 2 (split; auto).
  destruct head_of as [[]| |]; eauto; easy.
Qed.

(* ρ' is (ℓ x̄)↕ → (r x̄)↕. *)
Definition reads ρ ρ' :=
  typed_rule ρ /\ long_rule ρ' /\
  ρ' = Rule (nf [] (lhs (reading ρ))) (nf [] (rhs (reading ρ))) (rule_type (reading ρ)).

Definition long_reading ρ :=
  let σ := rule_type (reading ρ) in
  do l <- find_long_form [] (lhs (reading ρ)) σ;
  do r <- find_long_form [] (rhs (reading ρ)) σ;
  if typed_ruleb ρ &&& long_ruleb (Rule l r σ) then Some (Rule l r σ) else None.

Lemma long_reading_sound ρ ρ' : long_reading ρ = Some ρ' -> reads ρ ρ'.
Proof.
  unfold long_reading. destruct (find_long_form _ (lhs _)) eqn:L; [|easy].
  destruct (find_long_form _ (rhs _)) eqn:R; [|easy].
  destruct (typed_ruleb _ &&& long_ruleb _) eqn:B; intros [= <-].
  apply both in B as [?%typed_ruleb_sound ?%long_ruleb_sound].
  apply find_long_form_sound, nf_unique in L, R. unfold reads. now rewrite L, R.
Qed.

(** * Rules and pairs keep their numbers when others are removed *)

Definition numbered_rules := list (N * rule).

Fixpoint number_from {A} n (l : list A) : list (N * A) :=
  match l with [] => [] | a :: l => (n, a) :: number_from (N.succ n) l end.

Lemma number_from_snd {A} (l : list A) : forall n, map snd (number_from n l) = l.
Proof. induction l; intros; simpl; congruence. Qed.

Definition among ns (n : N) := existsb (N.eqb n) ns.
Definition only ns (R : numbered_rules) := filter (fun ρ => among ns (fst ρ)) R.
Definition without ns (R : numbered_rules) := filter (fun ρ => negb (among ns (fst ρ))) R.

Lemma only_or_without ns R ρ : In ρ R -> In ρ (only ns R) \/ In ρ (without ns R).
Proof. unfold only, without. rewrite !filter_In. destruct among; auto. Qed.

Fixpoint long_readings (R : numbered_rules) : option numbered_rules :=
  match R with
  | [] => Some []
  | (n, ρ) :: R => do ρ' <- long_reading ρ; option_map (cons (n, ρ')) (long_readings R)
  end.

Lemma long_readings_sound R : forall H, long_readings R = Some H ->
  Forall2 (fun ρ ρ' => fst ρ = fst ρ' /\ reads (snd ρ) (snd ρ')) R H.
Proof.
  induction R as [|[n ρ] R IH]; simpl; intros H; [now intros [= <-]|].
  destruct long_reading eqn:E; [|easy]. destruct long_readings; intros [= <-].
  auto using long_reading_sound.
Qed.

(** * What an order says of a rule *)

Inductive decrease := Neither | Weak | Strict.

Definition is_weak d := match d with Neither => false | _ => true end.
Definition is_strict d := match d with Strict => true | _ => false end.

(* Each rule decreases weakly at least, and those with the numbers ns strictly. *)
Definition decreasing (compare : rule -> decrease) ns (R : numbered_rules) :=
  forallb (fun ρ => match compare (snd ρ) with
    | Neither => false | Weak => negb (among ns (fst ρ)) | Strict => true
    end) R.

Lemma decreasing_sound compare ns R ρ : decreasing compare ns R = true -> In ρ R ->
  compare (snd ρ) <> Neither /\ (In ρ (without ns R) \/ compare (snd ρ) = Strict).
Proof.
  unfold decreasing, without. rewrite forallb_forall, filter_In. intros D I. specialize (D ρ I).
  destruct compare; split; auto; easy.
Qed.
