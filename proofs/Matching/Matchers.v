(* All the θ for which ℓθ is a given term, told apart on the variables of r. *)
From Hrscert Require Export Bodies Meta.

(** * What the variables of ℓ face *)

Definition flexible l := match head_of l with Head (Free x) => Some x | _ => None end.

(* None, unless t is like l everywhere above the free variables. l stands under d binders. The
   first argument is flexible l, which is then found only once for a whole spine. *)
Fixpoint faces_of (variable : option var) d l t : option (list (var * face)) :=
  match variable, l, t with
  | Some x, _, _ => Some [(x, Face d (rev (arguments l)) t)]
  | _, Head _, Head _ => if same l t then Some [] else None
  | _, Lam σ l, Lam τ t => if type_eq_dec σ τ then faces_of (flexible l) (S d) l t else None
  | _, App l m, App t u =>
      do fs <- faces_of None d l t; option_map (app fs) (faces_of (flexible m) d m u)
  | _, _, _ => None
  end.

Definition fits (θ : meta_substitution) (entry : var * face) :=
  exists ys u, θ (fst entry) = Some (ys, u) /\ solves 0 u (snd entry).

Lemma meta_apply_filling d u ys : forall ss δ us, length ys = length ss ->
  (forall h, δ h = filling 0 d us h) -> meta_apply ys u δ ss = subst (filling 0 d (rev ss ++ us)) u.
Proof.
  induction ys; intros [|s ss] δ us L E; try easy; [now apply subst_ext|].
  simpl. rewrite <- app_assoc. apply IHys; auto.
  intros h; heads h; simpl; rewrite ?E; simpl; now rewrite ?Nat.sub_0_r.
Qed.

Lemma flexible_fits θ d l x : flexible l = Some x -> consistent (arity θ) l ->
  fits θ (x, Face d (rev (arguments l)) (meta θ d l [])) /\ fv l = [x].
Proof.
  unfold flexible. generalize (apps_arguments l). generalize (arguments l).
  destruct (head_of l) as [[|y|]| |]; intros ss <- [= ->] C.
  destruct (C _ _ (occurs_head x ss)) as [(ys & u & E & L)%arity_some Closed]. split.
  - exists ys, u. split; auto. unfold solves. rewrite meta_apps, app_nil_r. simpl. rewrite E.
    rewrite (map_ext_in _ (fun s => s)), map_id by (intros; now apply meta_closed, Closed).
    rewrite (meta_apply_filling d u ys ss _ []), app_nil_r; auto.
    intros [| |[]]; simpl; auto; unfold lift; simpl; do 2 f_equal; lia.
  - rewrite fv_apps. simpl. f_equal. clear - Closed.
    induction ss; simpl; auto. rewrite Closed, IHss; auto with datatypes.
Qed.

(* Arguments make no difference to a term that does not start with a free variable. *)
Lemma rigid_applied θ d l : flexible l = None -> forall ts,
  meta θ d l ts = apps (meta θ d l []) ts /\ occurrences l ts = occurrences l [].
Proof.
  induction l as [[]| |l IH m _]; try easy. intros F ts. simpl. split.
  - now rewrite (proj1 (IH F (_ :: ts))), (proj1 (IH F [_])).
  - now rewrite (proj2 (IH F (_ :: ts))), (proj2 (IH F [_])).
Qed.

Definition has_faces θ d l := exists fs,
  faces_of (flexible l) d l (meta θ d l []) = Some fs /\ Forall (fits θ) fs /\ map fst fs = fv l.

Lemma flexible_has_faces θ d l x : flexible l = Some x -> consistent (arity θ) l -> has_faces θ d l.
Proof.
  unfold has_faces. intros F [Fit ->]%(flexible_fits θ d l x F). rewrite F.
  exists [(x, Face d (rev (arguments l)) (meta θ d l []))]. split; auto. now destruct l.
Qed.

Lemma faces_of_complete θ l : forall d, consistent (arity θ) l -> has_faces θ d l.
Proof.
  induction l as [h|σ l IH|l IHl m IHm]; intros d C.
  - destruct (flexible h) eqn:F; eauto using flexible_has_faces. exists [].
    destruct h; try easy; cbn - [same]; now rewrite (proj2 (same_iff _ _)).
  - unfold has_faces. simpl. destruct type_eq_dec; [|easy]. apply IH, C.
  - destruct (flexible (App l m)) eqn:F; eauto using flexible_has_faces.
    unfold consistent, occurs in C. simpl in C. rewrite (proj2 (rigid_applied θ d l F _)) in C.
    destruct (IHl d) as (fs & L & ? & ?); [intros x ss O; auto using in_or_app|].
    destruct (IHm d) as (gs & M & ? & ?); [intros x ss O; auto using in_or_app|].
    exists (fs ++ gs). cbn [meta]. rewrite F, (proj1 (rigid_applied θ d l F _)).
    rewrite (F : flexible l = None) in L. cbn [faces_of apps fold_left fv].
    rewrite L, M, Forall_app, map_app. now repeat split; try congruence.
Qed.

(** * Each variable is solved on its own *)

Definition faces_for x (fs : list (var * face)) :=
  map snd (filter (fun entry => if var_eq_dec x (fst entry) then true else false) fs).

Lemma faces_for_complete θ fs x ys u : Forall (fits θ) fs -> In x (map fst fs) ->
  θ x = Some (ys, u) -> In u (members (all_bodies (faces_for x fs))).
Proof.
  rewrite Forall_forall. intros Fit (entry & <- & I)%in_map_iff E. apply all_bodies_complete.
  - intros Empty. apply (in_nil (a := snd entry)). rewrite <- Empty.
    apply in_map, filter_In. now destruct var_eq_dec.
  - apply Forall_map, Forall_forall. intros other [(? & ? & ? & ?)%Fit X]%filter_In.
    destruct var_eq_dec; congruence.
Qed.

(* The types of the first n arguments. *)
Fixpoint parameter_types n σ :=
  match n, σ with S n, σ ~> τ => σ :: parameter_types n τ | _, _ => [] end.

Lemma typed_parameters u ys :
  forall Γ σ, typed Γ (lams ys u) σ -> parameter_types (length ys) σ = ys.
Proof. induction ys; intros Γ σ T; auto. inv T. simpl. f_equal. eauto. Qed.

Definition with_body ρ x u (θ : meta_substitution) : meta_substitution :=
  let m := option_map (fun n => (parameter_types n (var_type x), u)) (ar ρ x) in
  fun y => if var_eq_dec y x then m else θ y.

(* Of a variable that r does not use, it only matters whether it has a body. *)
Fixpoint assignments ρ fs xs : listing meta_substitution :=
  match xs with
  | [] => exactly [fun _ => None]
  | x :: xs =>
      let us := all_bodies (faces_for x fs) in
      if counts us 0 then nothing else
      if in_dec var_eq_dec x (fv (rhs ρ)) then combined (with_body ρ x) us (assignments ρ fs xs)
      else assignments ρ fs xs
  end.

Lemma assignments_complete Γ ρ θ fs xs :
  corresponds Γ ρ θ -> Forall (fits θ) fs -> incl xs (map fst fs) ->
  exists θ', In θ' (members (assignments ρ fs xs)) /\
             forall x, In x xs -> In x (fv (rhs ρ)) -> θ' x = θ x.
Proof.
  intros [Arity Typed] Fit. induction xs as [|x xs IH]; [eexists; split; [now left|easy]|].
  intros [X (θ' & I & Agree)%IH]%incl_cons_inv.
  assert (exists ys u, θ x = Some (ys, u)) as (ys & u & E).
  { apply in_map_iff in X as (entry & <- & X). rewrite Forall_forall in Fit.
    destruct (Fit _ X) as (? & ? & ? & _). eauto. }
  pose proof (faces_for_complete θ fs x ys u Fit X E) as U.
  cbn [assignments]. rewrite (counts_member _ _ U). destruct in_dec.
  - exists (with_body ρ x u θ'). split; [now apply in_combined|]. intros y Y Used.
    unfold with_body. destruct var_eq_dec as [->|]; [|destruct Y; [congruence|auto]].
    rewrite <- Arity, E. simpl. rewrite (typed_parameters u ys Γ); auto.
    apply Typed. unfold to_lambda. now rewrite E.
  - exists θ'. split; auto. now intros y [<-|]; auto.
Qed.

Definition all_matchers ρ t :=
  match faces_of (flexible (lhs ρ)) 0 (lhs ρ) t with
  | Some fs => assignments ρ fs (nodup var_eq_dec (map fst fs))
  | None => nothing
  end.

Theorem all_matchers_complete Γ ρ θ : meta_rule ρ -> corresponds Γ ρ θ ->
  exists θ', In θ' (members (all_matchers ρ (meta_instance (lhs ρ) θ))) /\
             meta_instance (rhs ρ) θ' = meta_instance (rhs ρ) θ.
Proof.
  intros (_ & _ & _ & Left & Right) Co. unfold all_matchers, meta_instance.
  destruct (faces_of_complete θ (lhs ρ) 0) as (fs & -> & Fit & Fv).
  { intros x ss. unfold arity. rewrite (proj1 Co). apply Left. }
  destruct (assignments_complete Γ ρ θ fs (nodup var_eq_dec (map fst fs))) as (θ' & I & Agree);
    auto; [intros x; apply nodup_In|].
  exists θ'. split; auto. apply meta_ext. intros x X. apply Agree; auto. rewrite nodup_In, Fv.
  destruct (in_dec var_eq_dec x (fv (lhs ρ))) as [|N%ar_none]; auto.
  now apply (supplied_fv _ _ _ X) in Right.
Qed.
