(* The bodies in a βη-long term, each with the binders above it. *)
From Hrscert Require Export Readings.

Definition open_term := (list type * term)%type.

Fixpoint opened Γ s : open_term := match s with Lam σ b => opened (σ :: Γ) b | _ => (Γ, s) end.

Section Bodies.
  (* Whether to go into an argument of a head. *)
  Variable enter : list type -> term -> term -> bool.

  (* In preorder, without the body of s itself. *)
  Fixpoint proper_bodies Γ s : list open_term :=
    match s with
    | Head _ => []
    | Lam σ b => proper_bodies (σ :: Γ) b
    | App a b =>
        proper_bodies Γ a ++ if enter Γ (head_of a) b then opened Γ b :: proper_bodies Γ b else []
    end.

  Definition bodies Γ s := opened Γ s :: proper_bodies Γ s.

  Lemma proper_bodies_apps Γ (h : head) ss c : In c (proper_bodies Γ (apps h ss)) <->
    exists s, In s ss /\ enter Γ h s = true /\ In c (bodies Γ s).
  Proof.
    induction ss as [|s ss IH] using rev_ind; [now split; [|intros (? & [] & _)]|].
    rewrite apps_snoc. cbn [proper_bodies]. rewrite in_app_iff, IH, head_of_apps. cbn [head_of].
    fold (bodies Γ s). split.
    - intros [(t & ? & ?)|I]; [eauto using in_or_app|].
      destruct enter eqn:E; [|easy]. eauto using in_elt.
    - intros (t & [I|[<-|[]]]%in_app_or & E & ?); [eauto|]. rewrite E. auto.
  Qed.
End Bodies.

Lemma opened_apps Γ (h : head) ss : opened Γ (apps h ss) = (Γ, apps h ss).
Proof. destruct ss using rev_ind; now rewrite ?apps_snoc. Qed.

Lemma fv_of_argument u ss s : In s ss -> incl (fv s) (fv (apps u ss)).
Proof. intros I x X. rewrite fv_apps. apply in_or_app. right. apply in_flat_map. eauto. Qed.

Lemma opened_sorted Γ s σ : long Γ s σ ->
  exists ι, typed (fst (opened Γ s)) (snd (opened Γ s)) (Sort ι).
Proof. revert Γ s σ. refine (long_ind _ _ _); auto. intros. rewrite opened_apps. eauto. Qed.

Lemma proper_body_sorted enter Γ s σ : long Γ s σ ->
  forall c, In c (proper_bodies enter Γ s) -> exists ι, typed (fst c) (snd c) (Sort ι).
Proof.
  revert Γ s σ. refine (long_ind _ _ _); auto.
  intros Γ h ss ι _ IH c (s & (σ & ? & ?)%IH & _ & [<-|])%proper_bodies_apps;
    eauto using opened_sorted.
Qed.
