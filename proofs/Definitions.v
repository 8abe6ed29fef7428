(* Every definition that the theorems mention, and their statements. Theorems.v has the proofs.
   Numbers are those of Niederhauser and Middeldorp, "Towards an HRS Category in TermCOMP". *)
From Coq Require Export List Relations.
Export ListNotations.

(** * Terms (Section 2) *)

Inductive type := Sort (ι : nat) | Arrow (σ τ : type).
Infix "~>" := Arrow (at level 60, right associativity).

(* Symbols and free variables carry their types, so there are infinitely many of each type.
   A bound variable is a de Bruijn index, so = is equality up to α. *)
Record var := Var { name : nat; var_type : type }.
Inductive head := Fun (f : nat) (σ : type) | Free (x : var) | Bound (i : nat).
Inductive term := Head (h : head) | Lam (σ : type) (s : term) | App (s t : term).
Coercion Head : head >-> term.

Definition var_eq_dec (x y : var) : {x = y} + {x <> y} := ltac:(repeat decide equality).

Definition apps (s : term) (ts : list term) : term := fold_left App ts s.
Definition lams (σs : list type) (s : term) : term := fold_right Lam s σs.
Definition is_lam s := match s with Lam _ _ => true | _ => false end.
Fixpoint head_of s := match s with App s _ => head_of s | _ => s end.
Fixpoint arguments s := match s with App s t => arguments s ++ [t] | _ => [] end.
Fixpoint fv s :=
  match s with Head (Free x) => [x] | Head _ => [] | Lam _ s => fv s | App s t => fv s ++ fv t end.

(* Γ lists the types of the binders around a subterm, the innermost first. *)
Definition head_type (Γ : list type) h :=
  match h with Fun _ σ => Some σ | Free x => Some (var_type x) | Bound i => nth_error Γ i end.

Inductive typed (Γ : list type) : term -> type -> Prop :=
| typed_head h σ : head_type Γ h = Some σ -> typed Γ h σ
| typed_lam σ s τ : typed (σ :: Γ) s τ -> typed Γ (Lam σ s) (σ ~> τ)
| typed_app s t σ τ : typed Γ s (σ ~> τ) -> typed Γ t σ -> typed Γ (App s t) τ.

(* The type of s, if it has one. *)
Definition type_eq_dec (σ τ : type) : {σ = τ} + {σ <> τ} := ltac:(repeat decide equality).
Fixpoint infer Γ s :=
  match s with
  | Head h => head_type Γ h
  | Lam σ s => option_map (Arrow σ) (infer (σ :: Γ) s)
  | App s t =>
      match infer Γ s, infer Γ t with
      | Some (σ ~> τ), Some σ' => if type_eq_dec σ σ' then Some τ else None
      | _, _ => None
      end
  end.

Inductive context :=
| Hole | InLam (σ : type) (C : context)
| InLeft (C : context) (t : term) | InRight (s : term) (C : context).

(* C[u] *)
Fixpoint plug C u :=
  match C with
  | Hole => u | InLam σ C => Lam σ (plug C u)
  | InLeft C t => App (plug C u) t | InRight s C => App s (plug C u)
  end.

(* The binders around the hole, if Γ are those around C. *)
Fixpoint binders C Γ :=
  match C with
  | Hole => Γ | InLam σ C => binders C (σ :: Γ) | InLeft C _ | InRight _ C => binders C Γ
  end.

(** * Substitution, which avoids capture by shifting indices *)

Definition rename_head ξ h := match h with Bound i => Bound (ξ i) | _ => h end.
Definition rename_up ξ i := match i with 0 => 0 | S i => S (ξ i) end.
Fixpoint rename ξ s : term :=
  match s with
  | Head h => rename_head ξ h
  | Lam σ s => Lam σ (rename (rename_up ξ) s)
  | App s t => App (rename ξ s) (rename ξ t)
  end.
Notation shift := (rename S).

(* s for the innermost bound variable, and δ for all else. *)
Definition bind (s : term) (δ : head -> term) h :=
  match h with Bound 0 => s | Bound (S i) => δ (Bound i) | _ => δ h end.
Definition up δ := bind (Bound 0) (fun h => shift (δ h)).
Fixpoint subst δ s :=
  match s with
  | Head h => δ h
  | Lam σ s => Lam σ (subst (up δ) s)
  | App s t => App (subst δ s) (subst δ t)
  end.

(* γ, and sγ. The domain need not be finite, since only the variables of s matter. *)
Definition substitution := var -> option term.
Definition on_heads (γ : substitution) h : term :=
  match h with Free x => match γ x with Some t => t | None => h end | _ => h end.
Definition instance s γ := subst (on_heads γ) s.

(* Each γ(x) is a P-term of the type of x. *)
Definition image (P : term -> type -> Prop) (γ : substitution) :=
  forall x t, γ x = Some t -> P t (var_type x).

(** * β and η *)

Inductive anywhere (root : relation term) : relation term :=
| at_root s t : root s t -> anywhere root s t
| in_lam σ s t : anywhere root s t -> anywhere root (Lam σ s) (Lam σ t)
| in_left s t u : anywhere root s t -> anywhere root (App s u) (App t u)
| in_right s t u : anywhere root s t -> anywhere root (App u s) (App u t).

Inductive beta_root : relation term :=
  beta_contract σ s t : beta_root (App (Lam σ s) t) (subst (bind t Head) s).
Inductive eta_root : relation term :=
  eta_contract σ s : eta_root (Lam σ (App (shift s) (Bound 0))) s.

Notation star := (clos_refl_trans term).
Notation plus := (clos_trans term).
Notation beta := (anywhere beta_root).
Notation eta := (anywhere eta_root).

Definition normal s := forall t, ~ beta s t.
(* t is s↓β *)
Definition beta_nf s t := star beta s t /\ normal t.

(* Restricted η-expansion applies to a subterm of arrow type that is no abstraction and is not
   applied. A term is η-long if it has none: itself, each body and each argument is saturated. *)
Definition saturated s σ := match σ with Sort _ => True | _ ~> _ => is_lam s = true end.
Inductive long_inside (Γ : list type) : term -> type -> Prop :=
| inside_head h σ : head_type Γ h = Some σ -> long_inside Γ h σ
| inside_lam σ s τ : long_inside (σ :: Γ) s τ -> saturated s τ -> long_inside Γ (Lam σ s) (σ ~> τ)
| inside_app s t σ τ :
    long_inside Γ s (σ ~> τ) -> long_inside Γ t σ -> saturated t σ -> long_inside Γ (App s t) τ.
Definition eta_long Γ s σ := long_inside Γ s σ /\ saturated s σ.
(* βη-long *)
Definition long Γ s σ := eta_long Γ s σ /\ normal s.

(* u is s↕: the βη-long term that is an η-expansion of s↓β. *)
Definition long_form Γ s u σ :=
  typed Γ s σ /\ long Γ u σ /\ exists v, beta_nf s v /\ star eta u v.

(* x↑η, for a variable x of type σ. *)
Fixpoint eta_expand σ s :=
  match σ with
  | Sort _ => s
  | σ ~> τ => Lam σ (eta_expand τ (App (shift s) (eta_expand σ (Bound 0))))
  end.

(** * The HRS relation (Section 2) *)

Record rule := Rule { lhs : term; rhs : term; rule_type : type }.
Definition typed_rule ρ := typed [] (lhs ρ) (rule_type ρ) /\ typed [] (rhs ρ) (rule_type ρ).
Definition of_sort ρ := exists ι, rule_type ρ = Sort ι.

Definition hrs_at (R : list rule) C s t :=
  (exists σ, long [] s σ /\ long [] t σ) /\
  exists ρ γ u v, let Γ := binders C [] in
    In ρ R /\ image (long Γ) γ /\ s = plug C u /\ t = plug C v /\
    long_form Γ (instance (lhs ρ) γ) u (rule_type ρ) /\
    long_form Γ (instance (rhs ρ) γ) v (rule_type ρ).
Definition hrs R s t := exists C, hrs_at R C s t.

(** * STMRS rules (Definitions 2 and 6) *)

(* The subterms x s1 … sn of s applied to ts, for all free variables x. *)
Fixpoint occurrences s ts : list (var * list term) :=
  match s with
  | Head (Free x) => [(x, ts)]
  | Head _ => []
  | Lam _ s => occurrences s []
  | App s t => occurrences s (t :: ts) ++ occurrences t []
  end.
Definition occurs x ts s := In (x, ts) (occurrences s []).

(* Definition 2 *)
Definition extended_pattern s :=
  normal s /\ forall x us u, occurs x us s -> In u us ->
    fv u = [] /\ exists v, star eta u v /\ is_lam v = false.

Fixpoint lookup {A} (l : list (var * A)) x :=
  match l with [] => None | (y, a) :: l => if var_eq_dec x y then Some a else lookup l x end.

(* ar(x), read off the first occurrence of x in ℓ. It is defined exactly on fv(ℓ). *)
Definition ar ρ x := option_map (@length term) (lookup (occurrences (lhs ρ) []) x).

(* Definition 6. The last condition includes fv(r) ⊆ fv(ℓ). *)
Definition stmrs_rule ρ :=
  typed_rule ρ /\ normal (rhs ρ) /\ (exists f σ, head_of (lhs ρ) = Fun f σ) /\
  extended_pattern (lhs ρ) /\
  (forall x ss, occurs x ss (lhs ρ) -> ar ρ x = Some (length ss)) /\
  (forall x ss, occurs x ss (rhs ρ) -> exists n, ar ρ x = Some n /\ n <= length ss).

(** * Meta-substitutions (Definitions 7 and 13) and the STMRS relation (Definition 9) *)

(* θ(x) = ⟨y1, …, yn⟩u is the types of the yi, and u, in which yn is the index 0. *)
Definition meta_substitution := var -> option (list type * term).

(* θ^λ, whose image is im(θ) *)
Definition to_lambda (θ : meta_substitution) : substitution :=
  fun x => option_map (fun m => lams (fst m) (snd m)) (θ x).

(* dom(θ) is fv(ℓ), and θ(x) has ar(x) parameters and fits the type of x. *)
Definition corresponds Γ ρ (θ : meta_substitution) :=
  (forall x, option_map (fun m => length (fst m)) (θ x) = ar ρ x) /\ image (typed Γ) (to_lambda θ).

(* (u{y1 ↦ s1, …, yn ↦ sn}) s(n+1) … sm *)
Fixpoint meta_apply (ys : list type) u δ ss :=
  match ys, ss with
  | _ :: ys, s :: ss => meta_apply ys u (bind s δ) ss
  | _, _ => apps (subst δ u) ss
  end.

(* (sθ) ts, where s stands under d binders of the rule. *)
Definition lift d h : term := rename_head (Nat.add d) h.
Fixpoint meta (θ : meta_substitution) d s ts :=
  match s with
  | Head (Free x) => match θ x with Some (ys, u) => meta_apply ys u (lift d) ts | _ => apps s ts end
  | Head _ => apps s ts
  | Lam σ s => apps (Lam σ (meta θ (S d) s [])) ts
  | App s t => meta θ d s (meta θ d t [] :: ts)
  end.
Definition meta_instance s θ := meta θ 0 s [].

(* γ^-λ. The paper's second case has dom(θ) for dom(γ). *)
Fixpoint peel n s : list type * term :=
  match n, s with S n, Lam σ s => (σ :: fst (peel n s), snd (peel n s)) | _, _ => ([], s) end.
Definition or_expansion (γ : substitution) x :=
  match γ x with Some t => t | None => eta_expand (var_type x) (Free x) end.
Definition minus_lambda ρ γ : meta_substitution :=
  fun x => option_map (fun n => peel n (or_expansion γ x)) (ar ρ x).

(* Definition 9: ⇒R, and ⇒R∪β on well-typed terms. *)
Definition stmrs (R : list rule) s t :=
  exists C ρ θ, In ρ R /\ corresponds (binders C []) ρ θ /\
    s = plug C (meta_instance (lhs ρ) θ) /\ t = plug C (meta_instance (rhs ρ) θ).
Definition union_beta R s t := (exists σ, typed [] s σ) /\ (stmrs R s t \/ beta s t).

(* ⇒R · ⇒!β and ⇒!β · ⇒R *)
Definition stmrs_then_beta R s t := exists u, stmrs R s u /\ beta_nf u t.
Definition beta_then_stmrs R s t := exists u, beta_nf s u /\ stmrs R u t.

(** * Well-behaved rules (Definitions 10 and 12) *)

(* Definition 10, for W = fv(ℓ), which holds all free variables of a rule. *)
Inductive behaved (quasi : bool) (ar : var -> option nat) (Γ : list type) : term -> Prop :=
| behaved_lam σ s : behaved quasi ar (σ :: Γ) s -> behaved quasi ar Γ (Lam σ s)
| behaved_rigid (h : head) ss ι :
    typed Γ (apps h ss) (Sort ι) -> fv h = [] -> (forall s, In s ss -> behaved quasi ar Γ s) ->
    behaved quasi ar Γ (apps h ss)
| behaved_quasi x ss :
    quasi = true -> (forall s, In s ss -> behaved quasi ar Γ s) ->
    behaved quasi ar Γ (apps (Free x) ss)
| behaved_variable x first rest :
    ar x = Some (length first) ->
    (forall s, In s first -> exists h, head_of s = Head h) ->
    (forall s t, In s first -> In t (arguments s) -> behaved quasi ar Γ t) ->
    (forall s, In s rest -> behaved quasi ar Γ s) ->
    behaved quasi ar Γ (apps (Free x) (first ++ rest)).

(* Definition 12 *)
Definition well_behaved ρ :=
  stmrs_rule ρ /\ of_sort ρ /\ behaved false (ar ρ) [] (lhs ρ) /\ behaved true (ar ρ) [] (rhs ρ).

(** * Faithful rules (not in the paper) *)

(* The HRS reading ℓ x1 … xn → r x1 … xn of a rule, at a sort and with fresh variables. *)
Definition fresh l r σ := Var (S (list_max (map name (fv l ++ fv r)))) σ.
Fixpoint pull l r σ :=
  match σ with
  | Sort _ => Rule l r σ
  | σ ~> τ => let x := Free (fresh l r σ) in pull (App l x) (App r x) τ
  end.
Definition reading ρ := pull (lhs ρ) (rhs ρ) (rule_type ρ).

(* θ₀ = ∅^-λ. It also maps the xi to their η-long forms. *)
Definition theta0 ρ := minus_lambda ρ (fun _ => None).
Definition faithful ρ :=
  stmrs_rule ρ /\ let ρ := reading ρ in
  long [] (meta_instance (lhs ρ) (theta0 ρ)) (rule_type ρ) /\
  exists v, beta_nf (meta_instance (rhs ρ) (theta0 ρ)) v /\ long [] v (rule_type ρ).

(* On βη-long terms, the two semantics have the same steps. *)
Definition agree R :=
  forall s σ t, long [] s σ -> (stmrs_then_beta R s t <-> hrs (map reading R) s t).

(** * Sequences, and loops (which are not in the paper) *)

Fixpoint steps (step : relation term) n s t :=
  match n with 0 => s = t | S n => exists u, step s u /\ steps step n u t end.

Definition terminates (step : relation term) s := Acc (transp term step) s.
Definition terminating (step : relation term) := forall s, terminates step s.
Definition infinite_from (step : relation term) s :=
  exists f : nat -> term, f 0 = s /\ forall n, step (f n) (f (S n)).

(* The terms that s reaches in one step are just the ts. *)
Definition reducts_are (step : relation term) s ts := forall t, step s t <-> In t ts.
Definition irreducible (step : relation term) s := forall t, ~ step s t.
Definition confluent (step : relation term) :=
  forall s t u, star step s t -> star step s u -> exists v, star step t v /\ star step u v.

(* s ⇒+ C[sγ]. The image of γ may use variables that C binds. *)
Definition union_beta_loop R s :=
  exists C γ, image (typed (binders C [])) γ /\ plus (union_beta R) s (plug C (instance s γ)).

(* No variable of dom(γ) is the head of an application above the hole. *)
Fixpoint guarded (γ : substitution) C :=
  match C with
  | Hole => True
  | InLam _ C | InLeft C _ => guarded γ C
  | InRight s C => (forall x, head_of s = Free x -> γ x = None) /\ guarded γ C
  end.

(* s →+ C[sγ↕], where C and the context of each step are guarded. *)
Definition hrs_loop R s :=
  exists C γ u σ, let Γ := binders C [] in
    image (long Γ) γ /\ long_form Γ (instance s γ) u σ /\ guarded γ C /\
    plus (fun s t => exists D, guarded γ D /\ hrs_at R D s t) s (plug C u).

(** * The paper's statements *)

Definition Lemma1 := forall s σ γ t,
  long [] s σ -> image (long []) γ -> beta_nf (instance s γ) t -> long [] t σ.

Definition Lemma16 := forall Γ ρ θ, well_behaved ρ -> corresponds Γ ρ θ ->
  image (long Γ) (to_lambda θ) -> long Γ (meta_instance (lhs ρ) θ) (rule_type ρ).

Definition Lemma17 := forall Γ ρ θ, well_behaved ρ -> corresponds Γ ρ θ ->
  long Γ (meta_instance (lhs ρ) θ) (rule_type ρ) -> image (long Γ) (to_lambda θ).

(* The paper has this for ℓ alone, but its proof of Theorem 15 needs r too. *)
Definition Lemma18 := forall Γ ρ γ t, well_behaved ρ -> image (long Γ) γ -> In t [lhs ρ; rhs ρ] ->
  exists u, long_form Γ (instance t (to_lambda (minus_lambda ρ γ))) u (rule_type ρ) /\
            long_form Γ (instance t γ) u (rule_type ρ).

Definition Lemma19 := forall Γ ρ θ t, well_behaved ρ -> corresponds Γ ρ θ ->
  image (long Γ) (to_lambda θ) -> In t [lhs ρ; rhs ρ] ->
  exists u, beta_nf (instance t (to_lambda θ)) u /\ beta_nf (meta_instance t θ) u /\
            long Γ u (rule_type ρ).

Definition Theorem15 := forall R s σ t, Forall well_behaved R -> long [] s σ ->
  (stmrs_then_beta R s t <-> hrs R s t).

Definition Corollary20 := forall R, Forall well_behaved R ->
  ((forall s σ, eta_long [] s σ -> terminates (beta_then_stmrs R) s) <->
   (forall s, terminates (hrs R) s)).

(** * Our statements *)

(* The relations for s↓β and s↕ are functions on well-typed terms, as the paper's notation has it. *)
Definition NormalForms := forall Γ s σ, typed Γ s σ ->
  (exists! t, beta_nf s t) /\ (exists! u, long_form Γ s u σ).

Definition WellBehavedIsFaithful := forall ρ, well_behaved ρ -> faithful ρ.

Definition Theorem15Faithful := forall R, Forall faithful R -> agree R.

Definition Corollary20Faithful := forall R, Forall faithful R ->
  ((forall s σ, eta_long [] s σ -> terminates (beta_then_stmrs R) s) <->
   (forall s, terminates (hrs (map reading R)) s)).

Definition HrsLoopIsInfinite := forall R s, Forall typed_rule R ->
  hrs_loop R s -> infinite_from (hrs R) s.

Definition UnionBetaLoopIsInfinite := forall R s, Forall stmrs_rule R ->
  union_beta_loop R s -> infinite_from (union_beta R) s.

Definition NonTerminationTransfers := forall R s, Forall faithful R ->
  infinite_from (hrs (map reading R)) s -> ~ terminates (union_beta R) s.

(** * Named binders, as exported files write them: f (λ x : a, F x) ⇒ F c *)

Module Named.
  (* A term, given the number of binders around it. *)
  Record expression := Expression { at_depth : nat -> term }.

  Definition symbol f σ := Expression (fun _ => Fun f σ).
  Definition variable x σ := Expression (fun _ => Free (Var x σ)).
  (* In a witness: the variable of the i-th binder above the place where it stands, from 0. *)
  Definition outer i := Expression (fun d => Bound (d + i)).

  Definition application s t := Expression (fun d => App (at_depth s d) (at_depth t d)).
  Definition abstraction σ body :=
    Expression (fun d => Lam σ (at_depth (body (Expression (fun e => Bound (e - S d)))) (S d))).
  Definition to_term s := at_depth s 0.
  Coercion application : expression >-> Funclass.
  Coercion to_term : expression >-> term.

  (* The type of a rule is that of its left side. Every theorem checks both sides against it. *)
  Definition make_rule (l r : expression) :=
    Rule l r (match infer [] l with Some σ => σ | None => Sort 0 end).

  Notation "'λ' x : σ , s" :=
    (abstraction σ (fun x => s)) (at level 99, x name, σ at level 60, right associativity).
  Notation "l ⇒ r" := (make_rule l r) (at level 100, no associativity).
  Notation "x ↦ s" := (x, to_term s) (at level 100, no associativity, only parsing).
End Named.
