(* A list that holds every reduct of a term by Definition 9. Its count is that of docs/format.md. *)
From Hrscert Require Export Matchers.

(* Applications are binary, so the prefix on which a rule of arrow type fires is a subterm. *)
Fixpoint everywhere (root : term -> listing term) s :=
  either (root s)
    match s with
    | Head _ => nothing
    | Lam σ s => each (Lam σ) (everywhere root s)
    | App s t =>
        either (each (fun s => App s t) (everywhere root s)) (each (App s) (everywhere root t))
    end.

Lemma everywhere_complete root s t :
  anywhere (fun s t => In t (members (root s))) s t -> In t (members (everywhere root s)).
Proof.
  induction 1 as [s| |s t u|]; [destruct s|..]; apply in_either; auto; right.
  - now apply in_each.
  - apply in_either. left. now apply (in_each (fun s => App s u)).
  - apply in_either. right. now apply in_each.
Qed.

Definition by_beta s :=
  match s with
  | App (Lam _ s) t => each (fun t => subst (bind t Head) s) (exactly [t])
  | _ => nothing
  end.

Fixpoint by_rules R s :=
  match R with
  | [] => nothing
  | ρ :: R => either (each (meta_instance (rhs ρ)) (all_matchers ρ s)) (by_rules R s)
  end.

Lemma by_rules_complete Γ R ρ θ : In ρ R -> meta_rule ρ -> corresponds Γ ρ θ ->
  In (meta_instance (rhs ρ) θ) (members (by_rules R (meta_instance (lhs ρ) θ))).
Proof.
  intros I M Co. induction R as [|? R IH]; [easy|]. apply in_either. destruct I as [->|]; auto.
  destruct (all_matchers_complete Γ ρ θ M Co) as (θ' & ? & <-). auto using in_each.
Qed.

Definition all_reducts R := everywhere (fun s => either (by_beta s) (by_rules R s)).

Theorem all_reducts_complete R s t :
  Forall meta_rule R -> stmrs R s t \/ beta s t -> In t (members (all_reducts R s)).
Proof.
  rewrite Forall_forall. intros M Step. apply everywhere_complete.
  destruct Step as [(C & ρ & θ & I & Co & -> & ->)|B].
  - apply anywhere_plug, at_root, in_either. eauto using by_rules_complete.
  - induction B as [? ? []| | |]; auto. apply at_root, in_either. left. now left.
Qed.
