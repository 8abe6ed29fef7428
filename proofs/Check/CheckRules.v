(* Boolean tests for the classes of rules. What passes one is in the class. *)
From Hrscert Require Export Compute Agreement.

Definition typed_ruleb ρ := typedb [] (lhs ρ) (rule_type ρ) &&& typedb [] (rhs ρ) (rule_type ρ).

Lemma typed_ruleb_sound ρ : typed_ruleb ρ = true -> typed_rule ρ.
Proof. intros []%both. split; now apply typedb_sound. Qed.

(** * Definitions 2 and 6 *)

Fixpoint eta_reduce s :=
  match s with
  | Head _ => s
  | App s t => App (eta_reduce s) (eta_reduce t)
  | Lam σ s =>
      let b := eta_reduce s in
      let f := match b with App f _ => rename pred f | _ => b end in
      if same b (App (shift f) (Bound 0)) then f else Lam σ b
  end.

Lemma eta_reduce_star s : star eta s (eta_reduce s).
Proof.
  induction s; cbn [eta_reduce]; auto using star_app. destruct same eqn:E; auto using star_lam.
  apply same_iff in E. eapply rt_trans; [apply star_lam, IHs|]. rewrite E at 1. auto.
Qed.

Definition closedb s := match fv s with [] => true | _ => false end.

Lemma closedb_sound s : closedb s = true -> fv s = [].
Proof. unfold closedb. now destruct fv. Qed.

Definition all_occurrences s test := forallb (fun o => test (fst o) (snd o)) (occurrences s []).

Lemma all_occurrences_sound s test x ss :
  all_occurrences s test = true -> occurs x ss s -> test x ss = true.
Proof. unfold all_occurrences. rewrite forallb_forall. intros H. apply (H (x, ss)). Qed.

Definition extended_patternb s := normalb s &&&
  all_occurrences s (fun _ => forallb (fun u => closedb u &&& negb (is_lam (eta_reduce u)))).

Lemma extended_patternb_sound s : extended_patternb s = true -> extended_pattern s.
Proof.
  intros [N%normalb_iff H]%both. split; auto. intros x us u O I.
  apply (all_occurrences_sound _ _ _ _ H) in O. rewrite forallb_forall in O.
  apply O, both in I as [? ?%negb_true_iff]. eauto using closedb_sound, eta_reduce_star.
Qed.

Definition stmrs_ruleb ρ :=
  typed_ruleb ρ &&& normalb (rhs ρ) &&&
  match head_of (lhs ρ) with Head (Fun _ _) => true | _ => false end &&&
  extended_patternb (lhs ρ) &&&
  all_occurrences (lhs ρ) (fun x ss => holds (ar ρ x) (fun n => n =? length ss)) &&&
  all_occurrences (rhs ρ) (fun x ss => holds (ar ρ x) (fun n => n <=? length ss)).

Lemma stmrs_ruleb_sound ρ : stmrs_ruleb ρ = true -> stmrs_rule ρ.
Proof.
  unfold stmrs_ruleb. rewrite !both, normalb_iff.
  intros [[[[[T%typed_ruleb_sound N] F] P%extended_patternb_sound] L] R].
  do 2 (split; auto). split; [destruct head_of as [[]| |]; eauto; easy|]. split; auto. split.
  - now intros x ss (n & -> & ->%Nat.eqb_eq)%(all_occurrences_sound _ _ _ _ L)%holds_iff.
  - intros x ss (n & ? & ?%Nat.leb_le)%(all_occurrences_sound _ _ _ _ R)%holds_iff. eauto.
Qed.

(** * Definitions 10 and 12 *)

Definition is_sort σ := match σ with Sort _ => true | _ => false end.
Definition is_head s := match s with Head _ => true | _ => false end.

Fixpoint behavedb fuel (quasi : bool) (ar : var -> option nat) Γ s :=
  match fuel with 0 => false | S fuel =>
    let all := forallb (behavedb fuel quasi ar Γ) in
    let ss := arguments s in
    match head_of s with
    | Lam σ b => is_lam s &&& behavedb fuel quasi ar (σ :: Γ) b
    | Head (Free x) =>
        (quasi &&& all ss) ||| holds (ar x) (fun n =>
          (length (firstn n ss) =? n) &&&
          forallb (fun s => is_head (head_of s) &&& all (arguments s)) (firstn n ss) &&&
          all (skipn n ss))
    | Head _ => holds (infer Γ s) is_sort &&& all ss
    | App _ _ => false
    end
  end.

Lemma behavedb_sound quasi ar fuel :
  forall Γ s, behavedb fuel quasi ar Γ s = true -> behaved quasi ar Γ s.
Proof.
  induction fuel as [|fuel IH]; [easy|]. intros Γ s.
  assert (All : forall ss, forallb (behavedb fuel quasi ar Γ) ss = true ->
    forall s, In s ss -> behaved quasi ar Γ s) by (intros ss; rewrite forallb_forall; auto).
  assert (Rigid : forall h : head, head_of s = h -> fv h = [] ->
    holds (infer Γ s) is_sort &&& forallb (behavedb fuel quasi ar Γ) (arguments s) = true ->
    behaved quasi ar Γ s).
  { intros h E F [([ι|] & T%infer_iff & [=])%holds_iff A]%both.
    rewrite <- (apps_arguments s), E in T |- *. eapply behaved_rigid; eauto. }
  cbn [behavedb]. destruct (head_of s) as [[|x|]| |] eqn:E; eauto; [| |easy].
  - intros H. rewrite <- (apps_arguments s), E.
    rewrite <- orb_lazy_alt in H. apply orb_true_iff in H as [[]%both|(n & A & H)%holds_iff].
    + apply behaved_quasi; eauto.
    + rewrite !both, Nat.eqb_eq, forallb_forall in H. destruct H as [[L First] Rest].
      rewrite <- (firstn_skipn n (arguments s)). apply behaved_variable; eauto; [congruence|..].
      * intros t [? _]%First%both. destruct (head_of t); eauto; easy.
      * intros t u [_ ?]%First%both. eauto.
  - intros [L B]%both. destruct s; inv L. inv E. auto using behaved_lam.
Qed.

Fixpoint height s :=
  match s with Head _ => 1 | Lam _ s => S (height s) | App s t => max (height s) (S (height t)) end.

Definition well_behavedb ρ :=
  stmrs_ruleb ρ &&& is_sort (rule_type ρ) &&&
  behavedb (height (lhs ρ)) false (ar ρ) [] (lhs ρ) &&&
  behavedb (height (rhs ρ)) true (ar ρ) [] (rhs ρ).

Lemma well_behavedb_sound ρ : well_behavedb ρ = true -> well_behaved ρ.
Proof.
  unfold well_behavedb. rewrite !both.
  intros [[[?%stmrs_ruleb_sound S] ?%behavedb_sound] ?%behavedb_sound].
  do 2 (split; auto). unfold of_sort. destruct rule_type; eauto; easy.
Qed.

(** * Faithful rules *)

Definition faithfulb ρ := stmrs_ruleb ρ &&& let ρ := reading ρ in
  longb [] (meta_instance (lhs ρ) (theta0 ρ)) (rule_type ρ) &&&
  holds (find_nf (meta_instance (rhs ρ) (theta0 ρ))) (fun v => longb [] v (rule_type ρ)).

Lemma faithfulb_sound ρ : faithfulb ρ = true -> faithful ρ.
Proof.
  intros [?%stmrs_ruleb_sound [?%longb_iff (v & ?%find_nf_sound & ?%longb_iff)%holds_iff]%both]%both.
  do 2 (split; eauto).
Qed.

(** * Systems *)

Theorem check_stmrs R : forallb stmrs_ruleb R = true -> Forall stmrs_rule R.
Proof. apply forallb_sound, stmrs_ruleb_sound. Qed.

Theorem check_well_behaved R : forallb well_behavedb R = true -> Forall well_behaved R.
Proof. apply forallb_sound, well_behavedb_sound. Qed.

Theorem check_faithful R : forallb faithfulb R = true -> Forall faithful R.
Proof. apply forallb_sound, faithfulb_sound. Qed.

Lemma all_faithful R : Forall well_behaved R -> Forall faithful R.
Proof. apply Forall_impl, well_behaved_faithful. Qed.
