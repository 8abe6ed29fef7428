(* Going to a part of a terminating term, or to a reduct, in any mixture, comes to an end. *)
From Coq Require Import Wellfounded.
From Hrscert Require Export Rewriting.

(* Each term comes with the binders around it. The smaller one stands first. *)
Inductive part : relation (list type * term) :=
| part_body Γ σ s : part (σ :: Γ, s) (Γ, Lam σ s)
| part_argument Γ (h : head) ss s : In s ss -> part (Γ, s) (Γ, apps h ss).

Inductive reduct R : relation (list type * term) :=
  reduct_step Γ s t : rewrites R Γ s t -> reduct R (Γ, t) (Γ, s).

Lemma part_ends : well_founded part.
Proof.
  apply (well_founded_lt_compat _ (fun a => height (snd a))).
  intros ? ? [|Γ h ss s I]; simpl; auto. induction ss as [|t ss IH] using rev_ind; [easy|].
  rewrite apps_snoc. simpl. apply in_app_or in I as [I%IH|[<-|[]]]; lia.
Qed.

Lemma part_commutes R : commut _ part (reduct R).
Proof.
  intros ? ? [Γ σ s|Γ h ss s (before & after & ->)%in_split] ? Step;
    inversion Step as [? ? t]; subst.
  - exists (Γ, Lam σ t); repeat constructor; auto.
  - exists (Γ, apps h (before ++ t :: after)); constructor; auto using in_elt, rewrites_argument.
Qed.

Lemma part_or_reduct_ends R Γ s :
  terminates (rewrites R Γ) s -> Acc (union _ part (reduct R)) (Γ, s).
Proof.
  intros Ends. apply Acc_union; [apply part_commutes|intros; apply part_ends|].
  induction Ends as [s _ IH]. constructor. intros ? Step. inv Step. auto.
Qed.
